package org.patchbench.model.draw.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;

/** The distance between two places. It changes nothing. */
final class MeasureTool implements Tool {
    private final DraftingState drafting;
    private final List<Placed> ends = new ArrayList<>();

    MeasureTool(DraftingState drafting) {
        this.drafting = drafting;
    }

    @Override
    public String hint() {
        return ends.size() == 1 ? "Click or type the second place" : "Click or type the first place. Escape ends";
    }

    @Override
    public List<Prompt> prompts() {
        return drafting.placePrompts();
    }

    @Override
    public void enter(Entries entries) {
        Placed place = Placed.typed(entries, 0, ends.stream().findFirst());
        drafting.cursor().put(place.at());
        add(place);
    }

    @Override
    public void press(Pointer pointer) {
        add(Placed.of(drafting.cursor().at(), drafting.measures()));
    }

    @Override
    public void release(Pointer pointer) {
        if (anchor().filter(from -> from.distance(drafting.cursor().at()) > drafting.reach())
                .isPresent()) {
            press(pointer);
        }
    }

    @Override
    public boolean back() {
        boolean begun = !ends.isEmpty();
        ends.clear();
        return begun;
    }

    @Override
    public Optional<Point> anchor() {
        return ends.stream().filter(any -> ends.size() == 1).map(Placed::at).findFirst();
    }

    @Override
    public List<List<Point>> ghost() {
        return ends.isEmpty() ? List.of() : List.of(List.of(ends.getFirst().at(), end()));
    }

    @Override
    public String caption() {
        if (ends.isEmpty()) {
            return "";
        }
        Point span = end().minus(ends.getFirst().at());
        return String.format(
                Locale.ROOT,
                "%s at %.1f°\nΔx %s, Δy %s\n%.3f λ in air",
                drafting.text(span.length()),
                Math.toDegrees(Math.atan2(span.y(), span.x())),
                drafting.text(span.x()),
                drafting.text(span.y()),
                span.length() * drafting.view().frequency() / Physics.C0);
    }

    private Point end() {
        return ends.size() > 1 ? ends.getLast().at() : drafting.cursor().at();
    }

    private void add(Placed place) {
        if (ends.size() > 1) {
            ends.clear();
        }
        ends.add(place);
    }
}
