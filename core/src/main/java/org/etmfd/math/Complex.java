package org.etmfd.math;

/** A complex number. */
public record Complex(double re, double im) {
  /** The imaginary unit. */
  public static final Complex I = new Complex(0, 1);

  /** Returns a real number. */
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  /** Returns the sum. */
  public Complex plus(Complex z) {
    return new Complex(re + z.re, im + z.im);
  }

  /** Returns the difference. */
  public Complex minus(Complex z) {
    return new Complex(re - z.re, im - z.im);
  }

  /** Returns the product. */
  public Complex times(Complex z) {
    return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  /** Returns the product with a real number. */
  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** Returns the quotient. */
  public Complex over(Complex z) {
    double scale = 1 / z.abs();
    return times(z.conjugate().times(scale)).times(scale);
  }

  /** Returns the complex conjugate. */
  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** Returns the modulus. */
  public double abs() {
    return Math.hypot(re, im);
  }

  /** Returns the argument, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  /** Returns e to this power. */
  public Complex exp() {
    return new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
  }

  /** Returns the principal logarithm. */
  public Complex log() {
    return new Complex(Math.log(abs()), arg());
  }

  /** Returns the principal square root. */
  public Complex sqrt() {
    return new Complex(0, arg() / 2).exp().times(Math.sqrt(abs()));
  }
}
