package aks.proof;

import aks.math.SmallPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the small prime factors of a batch of group orders n + 1 ± t.
 *
 * <p>A prime divides one of a pair if t ≡ ±(n + 1), so one remainder of a number half as long as n
 * serves two orders. Remainders are taken for a block of primes at once, by Horner's rule on
 * integers that doubles hold exactly, in a loop that the compiler vectorizes. Threads may share
 * one.
 */
final class OrderSieve {
  /** A remainder is at most 2^23 or so, and stays below 2^53 when a digit is appended. */
  static final int LARGEST_BOUND = 1 << 24;

  private static final int DIGIT_BITS = 28;
  private static final double BASE = 1 << DIGIT_BITS;

  /** Adding and then subtracting this rounds a double below 2^51 to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  /** The arrays of a block fit the first-level cache. */
  private static final int BLOCK = 1024;

  /**
   * A group order, with the primes found in it.
   *
   * @param primes distinct and ascending
   */
  record Order(BigInteger m, List<Integer> primes) {
    /** Returns what is left of m without any power of the primes. */
    BigInteger cofactor() {
      BigInteger rest = m.shiftRight(m.getLowestSetBit());
      for (int p : primes) {
        BigInteger divisor = BigInteger.valueOf(p);
        BigInteger[] split = rest.divideAndRemainder(divisor);
        for (; split[1].signum() == 0; split = rest.divideAndRemainder(divisor)) {
          rest = split[0];
        }
      }
      return rest;
    }
  }

  private final int[] primes;

  /** Prepares for bounds up to this one. */
  OrderSieve(int bound) {
    primes = SmallPrimes.upTo(bound);
  }

  /**
   * Returns n + 1 − t and then n + 1 + t for each 0 ≤ t ≤ n, with their prime factors up to the
   * bound. Above 2^22 a factor may be missed, about once in 2^40 times.
   */
  List<Order> sieve(BigInteger n, List<BigInteger> traces, int bound, Crew crew) {
    BigInteger middle = n.add(BigInteger.ONE);
    List<Order> orders = new ArrayList<>();
    List<double[]> traceDigits = new ArrayList<>();
    for (BigInteger trace : traces) {
      traceDigits.add(digits(trace));
      for (BigInteger m : List.of(middle.subtract(trace), middle.add(trace))) {
        orders.add(new Order(m, new ArrayList<>(m.testBit(0) ? List.of() : List.of(2))));
      }
    }
    double[] middleDigits = digits(middle);
    int end = Math.abs(Arrays.binarySearch(primes, bound) + 1);
    crew.forEach(
        (end - 1 + BLOCK - 1) / BLOCK,
        (index, poll) -> {
          int from = 1 + (int) index * BLOCK;
          sieveBlock(from, Math.min(end, from + BLOCK), middleDigits, traceDigits, orders);
        });
    for (Order order : orders) {
      order.primes().sort(null);
    }
    return orders;
  }

  private void sieveBlock(
      int from, int to, double[] middleDigits, List<double[]> traceDigits, List<Order> orders) {
    double[] moduli = new double[to - from];
    double[] inverses = new double[to - from];
    for (int i = 0; i < moduli.length; i++) {
      moduli[i] = primes[from + i];
      inverses[i] = 1 / moduli[i];
    }
    double[] ofMiddle = new double[moduli.length];
    double[] ofTrace = new double[moduli.length];
    double[] gaps = new double[moduli.length];
    remainders(middleDigits, moduli, inverses, ofMiddle);
    for (int t = 0; t < traceDigits.size(); t++) {
      remainders(traceDigits.get(t), moduli, inverses, ofTrace);
      compare(ofMiddle, ofTrace, gaps);
      for (int i = nextZero(gaps, 0); i < gaps.length; i = nextZero(gaps, i + 1)) {
        synchronized (orders) {
          if (ofMiddle[i] == ofTrace[i]) {
            orders.get(2 * t).primes().add(primes[from + i]);
          }
          if (ofMiddle[i] == -ofTrace[i]) {
            orders.get(2 * t + 1).primes().add(primes[from + i]);
          }
        }
      }
    }
  }

  private static void compare(double[] left, double[] right, double[] gaps) {
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = Math.abs(left[i]) - Math.abs(right[i]);
    }
  }

  /** Testing the bits takes a fifth of the time of comparing doubles. No gap is −0. */
  private static int nextZero(double[] gaps, int from) {
    for (int i = from; i < gaps.length; i++) {
      if (Double.doubleToRawLongBits(gaps[i]) == 0) {
        return i;
      }
    }
    return gaps.length;
  }

  /** Leaves the remainders of least absolute value. */
  private static void remainders(
      double[] digits, double[] moduli, double[] inverses, double[] remainders) {
    Arrays.fill(remainders, 0);
    for (double digit : digits) {
      append(digit, moduli, inverses, remainders);
    }
  }

  private static void append(double digit, double[] moduli, double[] inverses, double[] rest) {
    for (int i = 0; i < rest.length; i++) {
      double x = rest[i] * BASE + digit;
      rest[i] = x - (x * inverses[i] + ROUNDER - ROUNDER) * moduli[i];
    }
  }

  /** Returns the digits of x, the highest first. */
  private static double[] digits(BigInteger x) {
    double[] digits = new double[(x.bitLength() + DIGIT_BITS - 1) / DIGIT_BITS];
    for (int i = 0; i < digits.length; i++) {
      digits[digits.length - 1 - i] = x.shiftRight(i * DIGIT_BITS).intValue() & ((int) BASE - 1);
    }
    return digits;
  }
}
