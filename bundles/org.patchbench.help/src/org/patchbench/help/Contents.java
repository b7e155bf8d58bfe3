package org.patchbench.help;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The tree of pages and their headings. Words in the search field narrow it to the sections that have them all. */
final class Contents {
    private final Manual manual;
    private final Tree tree;

    Contents(Composite parent, Manual manual, Consumer<ManualSection> navigator) {
        this.manual = manual;
        Text search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search the manual");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        tree = new Tree(parent, SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(tree);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof ManualSection section) {
                navigator.accept(section);
            }
        });
        search.addModifyListener(event -> fill(search.getText().strip()));
        fill("");
    }

    void select(ManualSection section) {
        Arrays.stream(tree.getItems())
                .flatMap(page -> Stream.concat(Stream.of(page), Arrays.stream(page.getItems())))
                .filter(item -> section.equals(item.getData()))
                .forEach(tree::setSelection);
    }

    private void fill(String words) {
        tree.removeAll();
        for (List<ManualSection> page : manual.pages()) {
            List<ManualSection> found =
                    page.stream().filter(section -> section.mentions(words)).toList();
            if (!found.isEmpty()) {
                TreeItem top = label(new TreeItem(tree, SWT.NONE), page.getFirst());
                found.stream()
                        .filter(section -> !section.equals(page.getFirst()))
                        .forEach(section -> label(new TreeItem(top, SWT.NONE), section));
                top.setExpanded(!words.isEmpty());
            }
        }
        if (tree.getItemCount() == 0) {
            new TreeItem(tree, SWT.NONE).setText("Nothing found");
        }
    }

    private static TreeItem label(TreeItem item, ManualSection section) {
        item.setText(section.title());
        item.setData(section);
        return item;
    }
}
