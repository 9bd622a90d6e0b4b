/** What every host's clock must do. */
export function describeClock(host, clock) {
  describe(`the clock of ${host}`, () => {
    it('wakes the shorter sleeper first', async () => {
      const [woken, { signal }] = [[], new AbortController()];
      await Promise.all([30, 1].map((ms) => clock.sleep(ms, signal).then(() => woken.push(ms))));
      expect(woken).toEqual([1, 30]);
    });

    it('rejects with the reason of a signal, however long the sleep', async () => {
      const controller = new AbortController();
      const sleeping = clock.sleep(3_600_000, controller.signal);
      controller.abort('newer');
      await expect(sleeping).rejects.toBe('newer');
    });
  });
}
