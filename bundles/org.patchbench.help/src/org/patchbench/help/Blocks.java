package org.patchbench.help;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Makes widgets of the blocks of one page. */
final class Blocks {
    private final Path file;
    private final Prose prose;

    Blocks(Path file, Prose prose) {
        this.file = file;
        this.prose = prose;
    }

    /** The blocks one below the other, as wide as the parent's grid allows. */
    Composite column(Composite parent, List<Node> blocks) {
        Composite column = grid(parent, 1, 10);
        blocks.forEach(block -> add(column, block));
        return fill(column);
    }

    private void add(Composite parent, Node block) {
        if (block instanceof Heading heading) {
            StyledText text = fill(prose.create(parent, heading));
            text.setFont(PageStyle.font(text, SWT.BOLD, Math.max(0, 12 - 4 * heading.getLevel())));
        } else if (block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) {
            StyledText text = fill(prose.create(parent, block));
            text.setFont(PageStyle.fixedFont(text));
            text.setBackground(PageStyle.current().shade());
            text.setMargins(10, 8, 10, 8);
        } else if (block instanceof TableBlock) {
            table(parent, block);
        } else if (block instanceof ListBlock) {
            list(parent, block);
        } else if (block instanceof BlockQuote) {
            ((GridData) column(parent, Markdown.children(block)).getLayoutData()).horizontalIndent = 24;
        } else if (block instanceof Paragraph) {
            paragraph(parent, block);
        }
    }

    /** Pictures go above the words of their paragraph. */
    private void paragraph(Composite parent, Node paragraph) {
        boolean hasWords = false;
        for (Node part : Markdown.children(paragraph)) {
            if (part instanceof Image image) {
                fill(PageStyle.tint(
                        new Illustration(parent, file.resolveSibling(image.getDestination()), Markdown.text(image))));
            } else {
                hasWords |= !Markdown.text(part).isBlank();
            }
        }
        if (hasWords) {
            fill(prose.create(parent, paragraph));
        }
    }

    private void table(Composite parent, Node block) {
        List<TableCell> cells = Markdown.all(block)
                .filter(TableCell.class::isInstance)
                .map(TableCell.class::cast)
                .toList();
        Composite table = fill(TableLayout.create(
                parent, (int) cells.stream().filter(TableCell::isHeader).count()));
        for (TableCell cell : cells) {
            StyledText text = prose.create(table, cell);
            if (cell.isHeader()) {
                text.setFont(PageStyle.font(text, SWT.BOLD, 0));
            }
            if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
                text.setAlignment(SWT.RIGHT);
            }
        }
    }

    private void list(Composite parent, Node block) {
        Composite list = fill(grid(parent, 2, 4));
        int number = block instanceof OrderedList ordered
                ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
                : 0;
        for (Node item : Markdown.children(block)) {
            Label marker = PageStyle.tint(new Label(list, SWT.NONE));
            marker.setText(block instanceof OrderedList ? number++ + "." : "•");
            GridDataFactory.swtDefaults()
                    .align(SWT.END, SWT.BEGINNING)
                    .indent(8, 0)
                    .applyTo(marker);
            column(list, Markdown.children(item));
        }
    }

    private static Composite grid(Composite parent, int columns, int gap) {
        Composite grid = PageStyle.tint(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, gap).applyTo(grid);
        return grid;
    }

    private static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        return control;
    }
}
