package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.draw.NewParts;
import org.patchbench.model.draw.Rings;
import org.patchbench.model.draw.Terms;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.ProjectPackage.Literals;

/** A rectangle, an ellipse or the board: from corner to corner, or by its size and its centre. */
final class BoxTool implements Tool {
    private final DraftingState drafting;
    private final EClass type;
    private Optional<Point> corner = Optional.empty();

    BoxTool(DraftingState drafting, EClass type) {
        this.drafting = drafting;
        this.type = type;
    }

    @Override
    public String hint() {
        return corner.isEmpty()
                ? "Click a corner, or type the size and the centre"
                : "Click the opposite corner, or type the size";
    }

    @Override
    public List<Prompt> prompts() {
        if (corner.isPresent()) {
            return List.of(
                    drafting.prompt("Length", Math.abs(diagonal().x())),
                    drafting.prompt("Width", Math.abs(diagonal().y())));
        }
        double usual = drafting.usualSize() * (type == Literals.DRAWN_BOARD ? 2 : 1);
        return List.of(
                drafting.prompt("Length", usual),
                drafting.prompt("Width", usual),
                drafting.prompt("x", 0),
                drafting.prompt("y", 0));
    }

    @Override
    public void enter(Entries entries) {
        if (corner.isPresent()) {
            fromCorner(entries.size(0), entries.size(1));
        } else {
            add(entries.size(0), entries.size(1), entries.get(2), entries.get(3));
        }
    }

    @Override
    public void press(Pointer pointer) {
        if (corner.isEmpty()) {
            corner = Optional.of(drafting.cursor().at());
        } else {
            release(pointer);
        }
    }

    @Override
    public void release(Pointer pointer) {
        Point size = diagonal();
        if (Math.min(Math.abs(size.x()), Math.abs(size.y())) >= Limits.MIN_LENGTH
                && size.length() > drafting.reach() / 2) {
            fromCorner(
                    drafting.measures().length(Math.abs(size.x())),
                    drafting.measures().length(Math.abs(size.y())));
        }
    }

    @Override
    public boolean back() {
        boolean begun = corner.isPresent();
        corner = Optional.empty();
        return begun;
    }

    @Override
    public List<List<Point>> ghost() {
        return corner.stream()
                .map(from -> type == Literals.DRAWN_ELLIPSE
                        ? Rings.ellipse(
                                from.towards(drafting.cursor().at(), 0.5),
                                diagonal().x(),
                                diagonal().y())
                        : Rings.closed(
                                Box.around(List.of(from, drafting.cursor().at()))
                                        .corners()))
                .toList();
    }

    @Override
    public String caption() {
        return corner.map(any -> drafting.text(Math.abs(diagonal().x())) + " × "
                        + drafting.text(Math.abs(diagonal().y())))
                .orElse("");
    }

    private Point diagonal() {
        return corner.map(drafting.cursor().at()::minus).orElse(Point.ORIGIN);
    }

    /** Towards the pointer. With a formula for a size, the corner stays where it is when that is tuned. */
    private void fromCorner(Expression length, Expression width) {
        Placed from = Placed.of(corner.orElseThrow(), drafting.measures());
        add(
                length,
                width,
                Terms.sum(from.x(), Terms.times(diagonal().x() < 0 ? -0.5 : 0.5, length)),
                Terms.sum(from.y(), Terms.times(diagonal().y() < 0 ? -0.5 : 0.5, width)));
    }

    private void add(Expression length, Expression width, Expression x, Expression y) {
        Map<String, Expression> values = Map.of("length", length, "width", width, "x", x, "y", y);
        DrawnBoard present = drafting.view().layout().getBoard();
        if (type != Literals.DRAWN_BOARD) {
            drafting.add(NewParts.create(type, values));
        } else if (present != null) {
            drafting.states().activate(present);
            drafting.add(NewParts.create(Literals.DRAWN_RECTANGLE, values));
        } else if (Terms.isZero(x) && Terms.isZero(y)) {
            drafting.add(NewParts.create(type, Map.of("length", length, "width", width)));
        } else {
            drafting.add(NewParts.create(
                    type, Map.of("shapes", List.of(NewParts.create(Literals.DRAWN_RECTANGLE, values)))));
        }
    }
}
