package org.patchbench.fullwave.green;

/**
 * A Green's function G(ρ). Its channels are the real and imaginary part of each term of an {@link Expansion}.
 *
 * @param flux (1/ρ) ∫ G ρ dρ from zero, which turns an integral over a polygon into one round its edge
 */
public record Kernel(RadialTable value, RadialTable flux) {}
