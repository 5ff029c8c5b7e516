/** Controls that are bound to a field of the form, and the rows and sections that hold them. */
import { type ComponentChildren, toChildArray, type VNode } from "preact";
import { useState } from "preact/hooks";
import { isSameText } from "../../messages";
import { usePane } from "../context";
import type { FieldName } from "../model/form";
import { sentence, Symbols } from "./text";

interface FieldProps {
  readonly name: FieldName;
  /** May hold symbols, such as "h_ef". */
  readonly label: string;
  /** The unit, or the range that is allowed. */
  readonly hint?: string;
  /** Its share of the row's width. */
  readonly grow?: number;
}

function useControl(name: FieldName) {
  const { form, faults, change } = usePane();
  const described = faults[name] ? { "aria-invalid": true, "aria-describedby": `${name}-fault` } : {};
  return { text: form[name], set: (text: string) => change({ [name]: text }), attributes: { id: name, ...described } };
}

const Labelled = ({ name, label, hint, grow, children }: FieldProps & { children: ComponentChildren }) => (
  <div class="field" style={{ flexGrow: grow }}>
    <label for={name}>
      <Symbols>{label}</Symbols> {hint && <span class="hint">{hint}</span>}
    </label>
    {children}
  </div>
);

/** Always of the type text, so that "12,5 cm" reaches the readers as it was typed. */
export function TextField(props: FieldProps & { placeholder?: string; suggestions?: readonly string[] }) {
  const { text, set, attributes } = useControl(props.name);
  return (
    <Labelled {...props}>
      <input
        {...attributes}
        value={text}
        placeholder={props.placeholder}
        list={props.suggestions && `${props.name}-suggestions`}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => set(event.currentTarget.value)}
      />
      {props.suggestions && (
        <datalist id={`${props.name}-suggestions`}>
          {props.suggestions.map((value) => (
            <option value={value} />
          ))}
        </datalist>
      )}
    </Labelled>
  );
}

/** Its tabs are as wide as the widest cell, so that every value stands under its heading. */
export function TableField(props: FieldProps) {
  const { text, set, attributes } = useControl(props.name);
  const widest = text.match(/[^\t\n]*\t/g)?.reduce((most, { length }) => Math.max(most, length), 0) ?? 0;
  return (
    <Labelled {...props}>
      <textarea
        {...attributes}
        value={text}
        rows={Math.min(9, Math.max(3, text.split("\n", 9).length + 1))}
        wrap="off"
        style={`tab-size: ${Math.max(6, widest)}`}
        spellcheck={false}
        onInput={(event) => set(event.currentTarget.value)}
      />
    </Labelled>
  );
}

export type Choice = string | readonly [value: string, label: string];

interface ListProps extends FieldProps {
  readonly choices?: readonly Choice[];
  /** More choices, under titles. */
  readonly groups?: readonly (readonly [title: string, choices: readonly Choice[]])[];
  /** What to show, where that is not the field's text. */
  readonly value?: string;
  readonly onChoose?: (value: string) => void;
}

const pairOf = (choice: Choice) => (typeof choice === "string" ? [choice, choice] : choice);

const optionsOf = (choices: readonly Choice[]) =>
  choices.map(pairOf).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

/** A value from a formula that the list lacks is added to it, so that what is shown is what is calculated. */
export function ListField(props: ListProps) {
  const { text, set, attributes } = useControl(props.name);
  const { value = text, onChoose = set, choices = [], groups = [] } = props;
  const isListed = [...choices, ...groups.flatMap(([, members]) => members)].some((each) => pairOf(each)[0] === value);
  return (
    <Labelled {...props}>
      <select {...attributes} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
        {optionsOf(isListed ? choices : [value, ...choices])}
        {groups.map(([title, members]) => (
          <optgroup key={title} label={title}>
            {optionsOf(members)}
          </optgroup>
        ))}
      </select>
    </Labelled>
  );
}

export function SwitchField({ name, label }: FieldProps) {
  const { text, set, attributes } = useControl(name);
  return (
    <label class="switch">
      <input
        {...attributes}
        type="checkbox"
        checked={text === "TRUE"}
        onChange={(event) => set(event.currentTarget.checked ? "TRUE" : "")}
      />
      {label}
    </label>
  );
}

/** Fields side by side, with what is wrong with any of them right beneath. */
export function Row({ children }: { children: ComponentChildren }) {
  const { faults } = usePane();
  const names = toChildArray(children).map((child) => (child as VNode<FieldProps>).props.name);
  if (names.length === 0) return null;
  const isRepeat = (name: FieldName) =>
    names.find((other) => isSameText(faults[other] ?? "", faults[name] ?? "")) !== name;
  return (
    <>
      <div class="row">{children}</div>
      {names.map(
        (name) =>
          faults[name] && (
            <p id={`${name}-fault`} class="fault" hidden={isRepeat(name)}>
              <Symbols>{sentence(faults[name])}</Symbols>
            </p>
          ),
      )}
    </>
  );
}

interface GroupProps {
  readonly title: string;
  readonly hint?: string | false | undefined;
  readonly children: ComponentChildren;
}

const Title = ({ title, hint }: Omit<GroupProps, "children">) => (
  <>
    {title}{" "}
    {hint && (
      <span class="hint">
        <Symbols>{hint}</Symbols>
      </span>
    )}
  </>
);

export const Group = (props: GroupProps) => (
  <fieldset>
    <legend>
      <Title {...props} />
    </legend>
    {props.children}
  </fieldset>
);

export const Section = (props: GroupProps) => (
  <section>
    <h2>
      <Title {...props} />
    </h2>
    {props.children}
  </section>
);

/** Its content is worked out only while it is open. `urgent` opens it. */
export function Fold(props: GroupProps & { urgent?: boolean }) {
  const [isOpen, setOpen] = useState(false);
  if (props.urgent && !isOpen) setOpen(true);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Title {...props} />
      </summary>
      {isOpen && props.children}
    </details>
  );
}

interface RadiosProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly choices: Record<Value, string>;
  readonly onChoose: (value: Value) => void;
}

export function Radios<Value extends string>({ label, value, choices, onChoose }: RadiosProps<Value>) {
  return (
    <div class="radios" role="radiogroup" aria-label={label}>
      {label}
      {(Object.keys(choices) as Value[]).map((each) => (
        <label class="switch">
          <input type="radio" name={label} checked={each === value} onChange={() => onChoose(each)} />
          {choices[each]}
        </label>
      ))}
    </div>
  );
}
