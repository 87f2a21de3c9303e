/**
 * Asks the browser not to clear the site's storage by itself, and says whether it has agreed. Firefox would put the
 * question to the reader, so it is not asked; the others decide in silence.
 */
export async function askToPersist(): Promise<boolean> {
  try {
    const wouldPrompt = /\bGecko\/\d/.test(navigator.userAgent);
    return (await navigator.storage.persisted()) || (!wouldPrompt && (await navigator.storage.persist()));
  } catch {
    // There is no such API on plain HTTP.
    return false;
  }
}
