package org.patchbench.core.synthesis;

import java.util.OptionalDouble;

/**
 * What an array is to do; what is absent does not matter.
 *
 * @param gain the least, in dBi
 * @param widthX the widest half-power beam in the plane of x, in radians
 * @param sideLobes the least distance of the side lobes below the beam, in dB
 */
public record ArrayWish(OptionalDouble gain, OptionalDouble widthX, OptionalDouble widthY, OptionalDouble sideLobes) {}
