/** The listeners of one event. One that throws harms neither the others nor the code that emits. */
export class Listeners<A extends unknown[]> {
  private readonly listeners = new Set<(...values: A) => void>();

  /** Gives the function that removes the listener. */
  add(listener: (...values: A) => void) {
    this.listeners.add(listener);
    return () => this.remove(listener);
  }

  remove(listener: (...values: A) => void) {
    this.listeners.delete(listener);
  }

  emit(...values: A) {
    for (const listener of [...this.listeners]) {
      try {
        listener(...values);
      } catch (failure) {
        console.error(failure);
      }
    }
  }
}
