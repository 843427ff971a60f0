package aks.bench;

/** A line of the plot of time against digits. */
enum Curve {
  AKS_2003("aks-2003", "#a371f7", false),
  AKS("aks", "#2f81f7", false),
  FLINT("step 5 in C on FLINT (scaled)", "#2f81f7", true),
  BERNSTEIN("aks-bernstein", "#db6d28", false),
  MPU("Math::Prime::Util::GMP", "#db6d28", true);

  /**
   * With r near lg² n, each variant checks about lg² n congruences, by lg n squarings of about lg³
   * n bits. The variants differ in the constant only.
   */
  static final int THEORETICAL_EXPONENT = 6;

  final String label;

  /** A peer has the colour of the variant that it implements. Each shows on white and on black. */
  final String colour;

  final boolean peer;

  Curve(String label, String colour, boolean peer) {
    this.label = label;
    this.colour = colour;
    this.peer = peer;
  }
}
