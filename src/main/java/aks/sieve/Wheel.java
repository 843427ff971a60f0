package aks.sieve;

/**
 * The layout of a sieve. Byte i stands for the eight numbers from 30i to 30i + 29 that are coprime
 * to 30, the least in the lowest bit. The multiples of a prime p fall on the same eight bits again
 * after p bytes; that is one turn of p.
 */
final class Wheel {
  /** The numbers that one byte covers. */
  static final int SPAN = 30;

  private static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

  /** How many residues lie below each number from 0 to 30. */
  private static final byte[] RANKS = new byte[SPAN + 1];

  /** At 8 · rank(p) + bit: the residue c for which p · c falls on that bit. */
  private static final byte[] COFACTORS = new byte[64];

  /** How far each bit of eight bytes is from the first byte's multiple of 30. */
  private static final int[] DISTANCES = new int[Long.SIZE];

  static {
    for (int residue : RESIDUES) {
      for (int above = residue + 1; above <= SPAN; above++) {
        RANKS[above]++;
      }
    }
    for (int i = 0; i < Long.SIZE; i++) {
      int cofactor = RESIDUES[i % 8];
      COFACTORS[i / 8 * 8 + RANKS[RESIDUES[i / 8] * cofactor % SPAN]] = (byte) cofactor;
      DISTANCES[i] = i / 8 * SPAN + cofactor;
    }
  }

  private Wheel() {}

  /** Returns the number that a bit stands for, counting up to 63 across bytes. */
  static int distance(int bit) {
    return DISTANCES[bit];
  }

  /** Returns the step from the spoke-th number coprime to 30 to the next. */
  static int gap(int spoke) {
    return (0x26424246 >>> (4 * spoke)) & 0xF; // a shift counts modulo 32
  }

  /** Returns ⌊8x/30⌋ for 0 ≤ x &lt; 2^30: the bit, counted across bytes, of an x coprime to 30. */
  static int bit(int x) {
    return (int) ((x * 0x8888_8889L) >>> 33);
  }

  /** Clears a bit, counted from the start of sieve[at]. */
  static void clear(byte[] sieve, int at, int bit) {
    sieve[at + (bit >>> 3)] &= (byte) ~(1 << (bit & 7));
  }

  /** Returns the bit of the least residue that is not below x, for x in 0..30; 8 if none is. */
  static int rank(int x) {
    return RANKS[x];
  }

  /** Returns the byte, within a turn of p &lt; 2^26, at which this bit is a multiple of p. */
  static int offsetInTurn(int p, int bit) {
    return p * COFACTORS[8 * RANKS[p % SPAN] + bit] / SPAN;
  }
}
