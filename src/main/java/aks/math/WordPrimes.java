package aks.math;

/**
 * The Baillie–PSW test on unsigned 64-bit words, where it is exact: none of the base-2 pseudoprimes
 * below 2^64, which Feitsma and Galway listed in full, passes the strong Lucas test.
 */
public final class WordPrimes {
  /** {@link #smallFactor} tries the primes below this. */
  public static final int SMALL_FACTOR_BOUND = 256;

  private static final int[] PRIMES = SmallPrimes.upTo(SMALL_FACTOR_BOUND);
  private static final long[] INVERSES = new long[PRIMES.length];
  private static final long[] MAX_QUOTIENTS = new long[PRIMES.length];

  static {
    for (int i = 1; i < PRIMES.length; i++) {
      INVERSES[i] = Words.inverse(PRIMES[i]);
      MAX_QUOTIENTS[i] = Long.divideUnsigned(-1L, PRIMES[i]);
    }
  }

  private WordPrimes() {}

  /** Returns whether the unsigned word n is prime. */
  public static boolean isPrime(long n) {
    int factor = smallFactor(n);
    if (factor != 0 || n == 1) {
      return factor == n && n > 1;
    }
    return isBelowSquareOfBound(n) || (passesBaseTwo(n) && passesStrongLucas(n));
  }

  /** Returns the least prime below the bound that divides n, which may be n itself, or else 0. */
  public static int smallFactor(long n) {
    if ((n & 1) == 0) {
      return 2;
    }
    for (int i = 1; i < PRIMES.length; i++) {
      // Multiplying by 1/p permutes the words and takes the multiples of p to their quotients.
      if (Long.compareUnsigned(n * INVERSES[i], MAX_QUOTIENTS[i]) <= 0) {
        return PRIMES[i];
      }
    }
    return 0;
  }

  /** Returns whether n is so small that, were it composite, it would have a small factor. */
  public static boolean isBelowSquareOfBound(long n) {
    return n >= 0 && n < SMALL_FACTOR_BOUND * SMALL_FACTOR_BOUND;
  }

  /** Returns whether an odd n > 1 is a strong probable prime to base 2. */
  public static boolean passesBaseTwo(long n) {
    Montgomery64 modulo = new Montgomery64(n);
    int twos = Long.numberOfTrailingZeros(n - 1);
    long minusOne = n - modulo.one();
    long power = modulo.pow(modulo.add(modulo.one(), modulo.one()), (n - 1) >>> twos);
    if (power == modulo.one()) {
      return true;
    }
    for (int i = 1; i < twos && power != minusOne; i++) {
      power = modulo.multiply(power, power);
    }
    return power == minusOne;
  }

  /** Returns whether an odd n > 1 is a strong Lucas probable prime for Selfridge's parameters. */
  public static boolean passesStrongLucas(long n) {
    long root = Words.sqrt(n);
    if (root * root == n) {
      return false; // no discriminant would have the symbol −1
    }
    for (long d = 5; ; d = d > 0 ? -d - 2 : -d + 2) {
      int symbol = Jacobi.symbol(d, n);
      if (symbol == -1) {
        return passesStrongLucas(n, (1 - d) / 4);
      }
      if (symbol == 0 && Long.remainderUnsigned(Math.abs(d), n) != 0) {
        return false;
      }
    }
  }

  /** With P = 1 and n + 1 = 2^s · t: is U(t) = 0, or V(2^i · t) = 0 for some i &lt; s? */
  private static boolean passesStrongLucas(long n, long q) {
    Montgomery64 modulo = new Montgomery64(n);
    long half = (n >>> 1) + 1; // (n + 1) / 2, which cannot overflow
    int twos = Long.numberOfTrailingZeros(half) + 1;
    long odd = half >>> (twos - 1);
    long minusQ = q < 0 ? modulo.toForm(-q) : modulo.subtract(0, modulo.toForm(q));
    long u = modulo.one(); // U(k), where k is the leading bits of t
    long next = u; // U(k + 1)
    for (int bit = Long.SIZE - 2 - Long.numberOfLeadingZeros(odd); bit >= 0; bit--) {
      long even = modulo.multiply(u, modulo.subtract(modulo.add(next, next), u));
      long scaled = modulo.multiply(minusQ, u);
      long middle = modulo.add(modulo.multiply(next, next), modulo.multiply(scaled, u));
      long last = modulo.add(middle, modulo.multiply(minusQ, even));
      long step = -((odd >>> bit) & 1);
      u = even ^ ((even ^ middle) & step);
      next = middle ^ ((middle ^ last) & step);
    }
    if (u == 0) {
      return true;
    }
    for (int i = 0; i < twos; i++) {
      long v = modulo.subtract(modulo.add(next, next), u);
      if (v == 0) {
        return true;
      }
      long scaled = modulo.multiply(minusQ, u);
      next = modulo.add(modulo.multiply(next, next), modulo.multiply(scaled, u));
      u = modulo.multiply(u, v);
    }
    return false;
  }
}
