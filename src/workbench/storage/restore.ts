/** Opens the saved workbook, and moves one that version 1 left in `localStorage` to the store. */
import { MissingMemberError } from "../internals";
import { STORAGE_KEY, type Store } from "./store";

export interface Restoring<T> {
  /** Rejects with the reason if the text cannot be opened. */
  open(text: string): Promise<T>;
  /** Tells the user of a workbook that was set aside. */
  tell(message: string, text: string): void;
  /** Gives `localStorage`. This is a function because reading that global throws if the storage is switched off. */
  earlierStorage(): Storage;
}

export async function restore<T>(store: Store, { open, tell, earlierStorage }: Restoring<T>): Promise<T | undefined> {
  const saved = await store.load();
  let earlier: string | undefined;
  try {
    earlier = earlierStorage().getItem(STORAGE_KEY) ?? undefined;
  } catch {
    // With that storage switched off, there is nothing to move.
  }
  // Call only when the store has the earlier copy. The copy stays if another tab has changed it since it was read.
  const dropEarlier = () =>
    earlierStorage().getItem(STORAGE_KEY) === earlier && earlierStorage().removeItem(STORAGE_KEY);

  if (saved !== undefined && earlier !== undefined) {
    if (earlier === saved || (await store.setAside(earlier))) dropEarlier();
    if (earlier !== saved)
      tell("An older version of the workbench saved another workbook here. It has been set aside.", earlier);
  }
  const text = saved ?? earlier;
  if (text === undefined) return undefined;
  try {
    const opened = await open(text);
    if (saved === undefined && (await store.save(text)) === "saved") dropEarlier();
    return opened;
  } catch (error) {
    // The fault is in the workbench and not in the saved workbook, so that stays where it is.
    if (error instanceof MissingMemberError) throw error;
    if ((await store.setAside(text)) && saved === undefined) dropEarlier();
    tell(
      `The saved workbook cannot be opened, and has been set aside. ${error instanceof Error ? error.message : error}`,
      text,
    );
    return undefined;
  }
}
