package org.patchbench.antennas.drawn;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.patchbench.core.design.DriveChecks;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.LayerChecks;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.SetupChecks;
import org.patchbench.core.quantity.Kind;

/** Checks a drawing in stages, each of which needs those before it: counts, numbers and names, areas, contacts. */
final class DrawnChecks {
    private final DrawnDesign design;
    private final Findings findings = new Findings();

    private DrawnChecks(DrawnDesign design) {
        this.design = design;
    }

    static List<Problem> of(DrawnDesign design) {
        DrawnChecks checks = new DrawnChecks(design);
        Findings findings = checks.findings;
        SetupChecks.frequency(findings, design.setup());
        SetupChecks.ports(findings, design.setup());
        DriveChecks.check(findings, design.drive(), Math.max(1, design.ports().size()));
        if (findings.passes(checks::counts) && findings.passes(checks::numbers)) {
            new AreaChecks(findings, design)
                    .layout()
                    .ifPresent(layout -> new Contacts(findings, design, layout).check());
        }
        return findings.problems();
    }

    private void counts() {
        findings.atMost("layers", "layers", design.layers().size(), DrawnLimits.MAX_LAYERS);
        findings.atMost("vias", "vias", design.vias().size(), DrawnLimits.MAX_VIAS);
        findings.atMost("walls", "walls", design.walls().size(), DrawnLimits.MAX_ITEMS);
        findings.atMost("parts", "lumped parts", design.parts().size(), DrawnLimits.MAX_ITEMS);
        findings.atMost("ports", "ports", design.ports().size(), DrawnLimits.MAX_ITEMS);
        findings.atMost("holes", "mounting holes", design.holes().size(), Limits.MAX_HOLES);
    }

    private void numbers() {
        ShapeChecks figures = new ShapeChecks(findings);
        Set<String> names = new HashSet<>();
        Findings.each("layers", design.layers(), (path, sheet) -> {
            switch (sheet) {
                case LayerSpec.Copper it -> {
                    if (it.name().isBlank()) {
                        findings.error(path + ".name", "The copper has no name.");
                    } else if (!names.add(it.name().toLowerCase(Locale.ROOT))) {
                        findings.error(
                                path + ".name",
                                "More than one copper layer is named \"" + it.name() + "\": give each its own name.");
                    }
                    it.foil().ifPresent(foil -> LayerChecks.substrate(findings, path + ".foil", foil));
                    figures.shapes(path, it.shapes(), it.plane());
                }
                case LayerSpec.Dielectric it -> {
                    LayerChecks.substrate(findings, path + ".substrate", it.substrate());
                    figures.contour(path, "block", it.block());
                }
                case LayerSpec.Air it -> LayerChecks.check(findings, path, "air", it.material());
                case LayerSpec.Cover it -> LayerChecks.check(findings, path, "cover", it.material());
            }
        });
        if (names.isEmpty()) {
            findings.error("layers", "The layout has no copper layer.");
        }
        for (int i = 1; i < design.layers().size(); i++) {
            if (design.layers().get(i - 1) instanceof LayerSpec.Copper under
                    && design.layers().get(i) instanceof LayerSpec.Copper over) {
                findings.error(
                        "layers[" + i + "]",
                        "There is nothing between the copper layers \"" + under.name() + "\" and \"" + over.name()
                                + "\": put a dielectric or air there, or draw both on one layer.");
            }
        }
        design.board().ifPresent(board -> figures.contour("board", "board", board));
        findings.range(
                "etching", "etching", design.etching(), -DrawnLimits.MAX_ETCHING, DrawnLimits.MAX_ETCHING, Kind.LENGTH);
        new ItemChecks(findings, design).check();
    }
}
