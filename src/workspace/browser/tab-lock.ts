// Only the tab that opened a kata last may store its work. Web Locks would need https.

export class TabLock {
  private readonly key: string;
  private readonly mine = crypto.getRandomValues(new Uint32Array(4)).join();
  /** Whose it is, as far as this tab knows. */
  private holder: string | null;

  /** Throws where the browser refuses storage. `onLost` is called when another tab has taken over. */
  constructor(
    kataName: string,
    private readonly onLost: () => void,
  ) {
    this.key = `tdd-kata:tab:${kataName}`;
    this.holder = localStorage.getItem(this.key);
    for (const name of ['storage', 'pageshow', 'focus']) addEventListener(name, () => this.check());
  }

  /** Call before each write. Throws where storage is full. */
  hold(): boolean {
    if (!this.check()) return false;
    localStorage.setItem(this.key, this.mine);
    this.holder = this.mine;
    return true;
  }

  private check(): boolean {
    // Nobody holds it once the learner has cleared the browser's data.
    const isOurs = [this.holder, null].includes(localStorage.getItem(this.key));
    if (!isOurs) this.onLost();
    return isOurs;
  }
}
