// Collects a batch's output as UTF-8, which passes to the main thread and on without a conversion.
import type { Output } from "./terminal.ts";

const [zero, comma] = [48, 44];

export class Sheet implements Output {
  #bytes = Buffer.allocUnsafeSlow(2 ** 16);
  #size = 0;
  #complaints: string[] = [];

  #reserve(more: number): void {
    if (this.#size + more <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.#size + more));
    this.#bytes.copy(larger, 0, 0, this.#size);
    this.#bytes = larger;
  }

  print(text: string): void {
    this.#reserve(3 * text.length);
    this.#size += this.#bytes.write(text, this.#size);
  }

  printBytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#size);
    this.#size += bytes.length;
  }

  /** With commas between. */
  printNumbers(numbers: Int32Array, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const number = numbers[at] ?? 0;
      this.#reserve(2);
      if (at > start) this.#bytes[this.#size++] = comma;
      if (number < 10) this.#bytes[this.#size++] = zero + number;
      else this.print(`${number}`);
    }
  }

  complain(line: string): void {
    this.#complaints.push(line);
  }

  /** Leaves the sheet empty. */
  take(): { bytes: Uint8Array<ArrayBuffer>; complaints: string[] } {
    const bytes = new Uint8Array(this.#bytes.subarray(0, this.#size));
    this.#size = 0;
    return { bytes, complaints: this.#complaints.splice(0) };
  }
}
