/** What the pane shows for a form. */
import { checkForm } from "../../src/taskpane/model/outcome";

export const fixingIn = (form, catalog?): any => checkForm(form, catalog, "fastening");
export const plateIn = (form): any => checkForm(form, undefined, "plate");
