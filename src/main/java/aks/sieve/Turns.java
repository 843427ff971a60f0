package aks.sieve;

/** The inner loop, which crosses off the multiples of one prime. */
final class Turns {
  private Turns() {}

  /**
   * Crosses off each whole turn of p that begins in [start, end), and returns where the next one
   * begins. The last may reach up to p bytes past the end, which spares the loop all edge cases.
   */
  static int crossOff(byte[] sieve, int p, int start, int end) {
    int at0 = Wheel.offsetInTurn(p, 0);
    int at1 = Wheel.offsetInTurn(p, 1);
    int at2 = Wheel.offsetInTurn(p, 2);
    int at3 = Wheel.offsetInTurn(p, 3);
    int at4 = Wheel.offsetInTurn(p, 4);
    int at5 = Wheel.offsetInTurn(p, 5);
    int at6 = Wheel.offsetInTurn(p, 6);
    int at7 = Wheel.offsetInTurn(p, 7);
    int turn = start;
    for (; turn < end; turn += p) {
      sieve[turn + at0] &= (byte) ~0x01;
      sieve[turn + at1] &= (byte) ~0x02;
      sieve[turn + at2] &= (byte) ~0x04;
      sieve[turn + at3] &= (byte) ~0x08;
      sieve[turn + at4] &= (byte) ~0x10;
      sieve[turn + at5] &= (byte) ~0x20;
      sieve[turn + at6] &= (byte) ~0x40;
      sieve[turn + at7] &= (byte) ~0x80;
    }
    return turn;
  }
}
