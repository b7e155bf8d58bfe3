package org.patchbench.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.actions.Commands;
import org.patchbench.editor.boards.BoardWizard;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.document.Store;
import org.patchbench.editor.measure.FileDrop;
import org.patchbench.editor.outline.ProjectOutline;
import org.patchbench.editor.outline.ProjectProperties;
import org.patchbench.editor.pages.AntennaPage;
import org.patchbench.editor.pages.ArrayPage;
import org.patchbench.editor.pages.DamagePage;
import org.patchbench.editor.pages.FileBanner;
import org.patchbench.editor.pages.FullWavePage;
import org.patchbench.editor.pages.LayoutPage;
import org.patchbench.editor.pages.RunBanner;
import org.patchbench.editor.pages.SubstratePage;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.study.StudyPages;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.ManualPlaces;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.editor.verdict.VerdictBar;
import org.patchbench.exchange.imports.CadFiles;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Subject;

/** The form editor of a project file, in the workspace or anywhere on disk. */
public final class ProjectEditor extends FormEditor implements IGotoMarker, IPersistableEditor {
    private static final String PAGE = "page";
    private static final String SUBJECT = "subject";

    private final CurrentElement selection = new CurrentElement();
    private Session session;
    private ProblemsLink problems;
    private @Nullable FileWatcher watcher;
    private Optional<Subject> subject = Optional.empty();
    private Optional<String> restoredPage = Optional.empty();
    private boolean showsDamage;
    private boolean dirty;
    private boolean swapping;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Store store = Store.of(input)
                .orElseThrow(() -> new PartInitException(
                        input.getName() + " is not a file on this machine. Save a copy and open that."));
        super.init(site, input);
        site.setSelectionProvider(selection);
        setPartName(input.getName());
        Commands.enableKeys(site);
        Display display = site.getShell().getDisplay();
        session = new Session(store, display);
        dirty = isDirty();
        subject = session.document().antenna();
        problems = new ProblemsLink(this, session, this::reveal);
        watcher = new FileWatcher(session.file(), display, this::fileDeleted);
        session.file().changes().add(this::fileChanged);
        session.document().changes().add(this::followDocument);
        session.document().historyChanges().add(() -> {
            if (dirty != isDirty()) {
                dirty = isDirty();
                editorDirtyStateChanged();
            }
        });
        selection.show(session.document().selection());
        if (session.file().state() == ProjectFile.State.DAMAGED && CadFiles.isOne(store.path())) {
            // A board is no damaged project, whatever its name.
            IWorkbenchWindow window = site.getWorkbenchWindow();
            new UiThread(display).execute(() -> {
                site.getPage().closeEditor(this, false);
                BoardWizard.open(window, List.of(store.path()));
            });
        }
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite whole = new Composite(super.createPageContainer(parent), SWT.NONE);
        parent.setLayout(new FillLayout());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        new FileBanner(session.file(), getToolkit(), whole, this::doSaveAs);
        new VerdictBar(session, getToolkit(), whole, () -> setActivePage("requirements"));
        new RunBanner(this, session, whole);
        FileDrop.enable(whole, getSite().getWorkbenchWindow());
        Composite pages = new Composite(whole, SWT.NONE);
        pages.setLayoutData(Widgets.filling());
        return pages;
    }

    @Override
    protected void addPages() {
        showsDamage = session.file().state() == ProjectFile.State.DAMAGED;
        List<FormPage> wanted = showsDamage
                ? List.of(new DamagePage(this, session, this::goTo))
                : List.of(
                        new AntennaPage(this, session, this::goTo),
                        new ArrayPage(this, session, this::goTo),
                        new LayoutPage(this, session, this::goTo),
                        new SubstratePage(this, session, this::goTo),
                        new FullWavePage(this, session, this::goTo));
        try {
            for (FormPage page : wanted) {
                addPage(page);
            }
            for (FormPage page : showsDamage ? List.<FormPage>of() : StudyPages.of(this, session, this::goTo)) {
                addPage(page);
            }
        } catch (PartInitException impossible) {
            throw new IllegalStateException(impossible);
        }
        if (getActivePage() < 0 && !showsDamage) {
            setActivePage(restoredPage.filter(id -> findPage(id) != null).orElseGet(follower()::home));
        }
    }

    @Override
    public void saveState(IMemento state) {
        Optional.ofNullable(getActivePageInstance()).ifPresent(page -> state.putString(PAGE, page.getId()));
        subject.ifPresent(selected -> state.putString(SUBJECT, Elements.name(selected)));
    }

    /** Before there are any pages. */
    @Override
    public void restoreState(IMemento state) {
        restoredPage = Optional.ofNullable(state.getString(PAGE));
        Projects.subjects(session.document().project()).stream()
                .filter(it -> Elements.name(it).equals(state.getString(SUBJECT)))
                .findFirst()
                .ifPresent(session.document()::select);
    }

    @Override
    protected void pageChange(int index) {
        if (swapping) {
            return;
        }
        session.document().commitDrafts();
        super.pageChange(index);
        follower().pageTurned();
        Optional.ofNullable(getActivePageInstance())
                .ifPresent(page -> Help.attach(getContainer(), ManualPlaces.ofPage(page.getId())));
    }

    /** By itself the editor would go to its first control, where an arrow key changes the shape. */
    @Override
    public void setFocus() {
        if (getActivePageInstance() != null) {
            getActivePageInstance().setFocus();
        }
    }

    private void followDocument() {
        selection.show(session.document().selection());
        boolean another = !subject.equals(session.document().antenna());
        subject = session.document().antenna();
        if (!showsDamage) {
            follower().selectionChanged(another);
        }
    }

    private PageFollower follower() {
        return new PageFollower(this, session.document());
    }

    private void fileChanged() {
        ProjectFile file = session.file();
        if (!Store.of(getEditorInput()).equals(Optional.of(file.store()))) {
            setInputWithNotify(file.store().input());
            setPartName(file.store().name());
            firePropertyChange(PROP_TITLE);
        }
        if (showsDamage != (file.state() == ProjectFile.State.DAMAGED)) {
            int old = getPageCount();
            addPages();
            setActivePage(old);
            swapping = true;
            IntStream.range(0, old).forEach(gone -> removePage(0));
            swapping = false;
        }
    }

    private void fileDeleted() {
        if (session.document().isDirty()) {
            session.file().check();
        } else {
            getSite().getPage().closeEditor(this, false);
        }
    }

    /** A project whose file has gone exists only here, so it counts as unsaved. */
    @Override
    public boolean isDirty() {
        return session.document().isDirty() || session.file().state() == ProjectFile.State.DELETED;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (new Saver(session.file(), getSite().getShell()).save()) {
            session.saved();
        } else {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        new Saver(session.file(), getSite().getShell()).saveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return !showsDamage;
    }

    @Override
    public void gotoMarker(IMarker marker) {
        session.markers().target(marker).ifPresent(this::goTo);
    }

    private void goTo(Place place) {
        reveal(place);
        setFocus();
    }

    private void reveal(Place place) {
        session.document().select(place.element());
        if (!session.document().isOnSubstrate() && place.feature().isPresent()) {
            setActivePage(follower().home());
        }
        getActivePageInstance().selectReveal(place);
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == Session.class) {
            return type.cast(session);
        }
        if (type == IContentOutlinePage.class) {
            return type.cast(new ProjectOutline(session, this::reveal));
        }
        return type == IPropertySheetPage.class
                ? type.cast(new ProjectProperties(session.document()))
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (watcher != null) {
            watcher.dispose();
            problems.dispose();
            session.dispose();
        }
        super.dispose();
    }
}
