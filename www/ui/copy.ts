/** Returns false if the text could only be shown, under `byHand`, for the user to copy. */
export async function copyText(text: string, byHand: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard over plain HTTP, or where the user has denied it.
    prompt(byHand, text);
    return false;
  }
}
