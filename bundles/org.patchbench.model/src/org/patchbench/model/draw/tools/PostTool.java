package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.draw.NewParts;
import org.patchbench.model.project.ProjectPackage.Literals;

/** Vias, probes and mounting holes, one for each click. */
final class PostTool implements Tool {
    /** In metres: a board house's plain via, the pin of an SMA connector, and the clearance hole for M3. */
    private static final Map<EClass, Double> USUAL =
            Map.of(Literals.DRAWN_VIA, 0.6e-3, Literals.PROBE_PORT, 1.27e-3, Literals.MOUNTING_HOLE, 3.2e-3);

    private static final double THICKEST_IN_WAVES = 0.03;

    private final DraftingState drafting;
    private final EClass type;
    private Expression diameter;
    private Optional<Placed> last = Optional.empty();

    PostTool(DraftingState drafting, EClass type) {
        this.drafting = drafting;
        this.type = type;
        diameter = drafting.measures().length(usualDiameter(drafting, type));
    }

    /** That of the layout's last one, or else one that suits its frequency. */
    static double usualDiameter(DraftingState drafting, EClass type) {
        double usual = USUAL.getOrDefault(type, 0.0);
        double thickest = Rounding.toDigits(
                THICKEST_IN_WAVES * Physics.C0 / drafting.view().frequency(), 1);
        return drafting.view().layout().eContents().stream()
                .filter(type::isInstance)
                .mapToDouble(part -> drafting.measures().si(part, "diameter"))
                .filter(size -> size > 0)
                .reduce((earlier, later) -> later)
                .orElse(type == Literals.MOUNTING_HOLE ? usual : Math.min(usual, thickest));
    }

    @Override
    public String hint() {
        return type == Literals.PROBE_PORT ? "Click or type its place" : "Click or type each place. Escape ends";
    }

    @Override
    public List<Prompt> prompts() {
        return Stream.concat(
                        drafting.placePrompts().stream(),
                        Stream.of(Prompt.of(
                                "Diameter", diameter, drafting.measures().lengthUnit())))
                .toList();
    }

    /** A diameter alone is kept for the next click. */
    @Override
    public void enter(Entries entries) {
        Placed place = Placed.typed(entries, 0, last);
        diameter = entries.size(2);
        if (!entries.isBlank(0) || !entries.isBlank(1) || entries.areBlank()) {
            drafting.cursor().put(place.at());
            add(place);
        }
    }

    @Override
    public void press(Pointer pointer) {
        add(Placed.of(drafting.cursor().at(), drafting.measures()));
    }

    private void add(Placed place) {
        if (last.filter(it -> it.at().equals(place.at())).isPresent()) {
            return;
        }
        EObject post = NewParts.create(type, Map.of("x", place.x(), "y", place.y(), "diameter", diameter));
        drafting.add(
                type == Literals.MOUNTING_HOLE
                        ? post
                        : NewParts.fill(post, drafting.fitting().ends()));
        last = Optional.of(place);
    }
}
