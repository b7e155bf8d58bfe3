package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.math.Physics;
import org.patchbench.exchange.text.Text;

/**
 * How far screws and spacers, which no solver sees, may move a resonance. Each is taken to stand where the field is
 * strongest at its distance, since the polarisation is not known here. The rules are fitted to the full-wave solver.
 */
final class Detuning {
    /** A shift that is worth a warning, as a share of the frequency. */
    private static final double NOTABLE = 0.002;

    private static final double NYLON = 3.2;

    /** About the largest factor that a solved case needed. */
    private static final double METAL = 1.3;

    /** A grounded post that is higher than this many wavelengths starts to resonate. */
    private static final double HIGHEST = 0.125;

    /** Copper with less than this share of the largest piece's area is a feed, and no resonator. */
    private static final double RESONANT = 0.25;

    /** A frame with this many vias is a coplanar ground. */
    private static final int FENCE = 12;

    private final Additions made;
    private final List<Radiator> radiators;

    /** A screw with its spacers. Its heights are over the bottom of the stack, in metres. */
    record Fastener(Point centre, double diameter, double bottom, double top) {}

    /**
     * @param height over its ground
     * @param permittivity of the one layer with the capacitance of those under it
     * @param air the share of its electric energy that lies in air, which a spacer displaces
     * @param shorted whether its field may be strong anywhere
     */
    private record Radiator(
            Foil foil, Region area, double ground, double height, double permittivity, double air, boolean shorted) {}

    Detuning(Additions made) {
        this.made = made;
        List<Radiator> all = new ArrayList<>();
        List<Copper> coppers = made.solved.stack().coppers();
        boolean slots =
                coppers.stream().allMatch(it -> it.plane() || it.region().isEmpty() || made.isGround(it));
        for (Copper copper : coppers) {
            if (copper.plane() ? slots : !made.isGround(copper)) {
                copper.region().pieces().stream()
                        .filter(piece -> !isFence(piece))
                        .map(piece -> Region.polygon(piece.outline()))
                        .filter(area -> !copper.plane()
                                || made.solved.holes().stream().noneMatch(hole -> area.contains(hole.centre())))
                        .forEach(area -> all.add(radiator(copper, area)));
            }
        }
        double largest = all.stream().mapToDouble(it -> it.area.area()).max().orElse(0);
        radiators =
                all.stream().filter(it -> it.area.area() >= RESONANT * largest).toList();
    }

    boolean isHarmless(List<Fastener> fasteners, Screws screws) {
        return shift(fasteners, screws) < NOTABLE;
    }

    /** Of the resonance that moves most, as a share. */
    double shift(List<Fastener> fasteners, Screws screws) {
        return radiators.stream()
                .mapToDouble(radiator -> shift(radiator, fasteners, screws))
                .max()
                .orElse(0);
    }

    /** Names the worst case only, since the advice is the same for all. */
    void warn(List<Fastener> fasteners, Screws screws) {
        if (isHarmless(fasteners, screws)) {
            return;
        }
        Radiator radiator = Collections.max(radiators, Comparator.comparingDouble(it -> shift(it, fasteners, screws)));
        Fastener worst =
                Collections.max(fasteners, Comparator.comparingDouble(it -> shift(radiator, List.of(it), screws)));
        double shift = shift(radiator, fasteners, screws);
        String name = Additions.name(radiator.foil);
        String effect = Double.isFinite(shift)
                ? "may lower the resonance of " + name + " by up to " + Text.number(100 * shift, 2) + " %"
                : "would short " + name + " or resonate beside it";
        made.warn("The " + (screws == Screws.METAL ? "metal" : "nylon") + " screws and spacers are not simulated, and "
                + effect + "; the one at " + Additions.place(worst.centre) + " matters most. "
                + (screws == Screws.METAL
                        ? "Use nylon, move them away, or draw each as a via of its spacer's diameter, which is solved."
                        : "Move them away from its edges, or draw them as a dielectric block in place of the air,"
                                + " which is solved."));
    }

    private double shift(Radiator radiator, List<Fastener> fasteners, Screws screws) {
        return fasteners.stream()
                .mapToDouble(it -> screws == Screws.METAL ? metal(radiator, it) : nylon(radiator, it))
                .sum();
    }

    /** A grounded post adds capacitance to the edge that it faces. */
    private double metal(Radiator radiator, Fastener post) {
        double gap = gap(radiator, post);
        Box box = radiator.area.bounds();
        double longest = Math.max(box.length(), box.width());
        double rise =
                radiator.foil.height >= radiator.ground ? post.top - radiator.ground : radiator.ground - post.bottom;
        double wavelength =
                made.frequency > 0 ? Physics.C0 / made.frequency : 2 * longest * Math.sqrt(radiator.permittivity);
        if (gap <= 0 || rise > HIGHEST * wavelength && gap < wavelength / 2) {
            return Double.POSITIVE_INFINITY;
        }
        double height = Math.max(rise, radiator.height);
        double reach = Math.sqrt(radiator.height * height);
        double area = Math.max(radiator.area.area(), longest * longest / 4);
        return METAL * post.diameter * height / (area * radiator.permittivity) * Math.pow(reach / (reach + gap), 3);
    }

    /** By the share of the electric energy in the spacer, for a field that grows as a sine from the middle. */
    private static double nylon(Radiator radiator, Fastener spacer) {
        Box box = radiator.area.bounds();
        Box fringed = box.grown(radiator.height);
        double atEdge = (NYLON - 1)
                * radiator.air
                * Math.PI
                / 4
                * spacer.diameter
                * spacer.diameter
                / (fringed.length() * fringed.width());
        double gap = gap(radiator, spacer);
        if (gap > 0) {
            return atEdge / 2 * Math.pow(radiator.height / (radiator.height + gap), 3);
        }
        Point offset = spacer.centre.minus(box.centre());
        double out = Math.max(
                Math.hypot(offset.x(), spacer.diameter / 4) / box.length(),
                Math.hypot(offset.y(), spacer.diameter / 4) / box.width());
        return radiator.shorted ? atEdge : atEdge * Math.pow(Math.sin(Math.PI * Math.min(0.5, out)), 2);
    }

    private static double gap(Radiator radiator, Fastener fastener) {
        return Patchwork.distance(radiator.area, fastener.centre) - fastener.diameter / 2;
    }

    private Radiator radiator(Copper copper, Region area) {
        Foil foil = made.pile.foil(copper.name());
        Optional<Copper> ground = made.groundOf(foil);
        double height = made.heightOverGround(foil);
        List<Slab> under = ground.map(it -> made.solved.stack().between(it.name(), copper.name()))
                .orElse(List.of(Slab.air(height)));
        ToDoubleFunction<Slab> elastance =
                slab -> slab.thickness() / slab.dielectric().permittivity();
        double total = under.stream().mapToDouble(elastance).sum();
        return new Radiator(
                foil,
                area,
                ground.map(it -> made.pile.foil(it.name()).height).orElse(foil.height),
                height,
                height / total,
                under.stream()
                                .filter(slab -> slab.role() == Slab.Role.SPACER)
                                .mapToDouble(elastance)
                                .sum()
                        / total,
                made.solved.vias().stream().anyMatch(via -> area.contains(via.centre()))
                        || made.solved.walls().stream()
                                .anyMatch(wall -> area.distance(wall.line()) < LineLaunch.TOUCH));
    }

    private boolean isFence(Region.Piece piece) {
        Region area = Region.polygon(piece.outline());
        return !piece.holes().isEmpty()
                && made.solved.vias().stream()
                                .filter(via -> area.contains(via.centre()))
                                .count()
                        >= FENCE;
    }
}
