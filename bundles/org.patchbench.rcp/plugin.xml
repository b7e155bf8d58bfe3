<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.patchbench.rcp.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Patchbench" application="org.patchbench.rcp.application">
      <property name="appName" value="Patchbench"/>
      <property name="windowImages" value="icons/patchbench.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.patchbench.rcp.open" name="Open" description="Open a project file"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.patchbench.rcp.FileOpener"/>
    <command id="org.patchbench.wizard.project" name="New Project" description="Design a new antenna"
        defaultHandler="org.patchbench.rcp.WizardOpener"/>
    <command id="org.patchbench.wizard.examples" name="Open Example" defaultHandler="org.patchbench.rcp.WizardOpener"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.patchbench.rcp.About">
      <activeWhen><with variable="activeShell"><instanceof value="org.eclipse.swt.widgets.Shell"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.patchbench.wizard.project" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/new_wiz.svg"/>
    <image commandId="org.patchbench.rcp.open" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.patchbench.rcp.keys" name="Patchbench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.patchbench.wizard.project" sequence="M1+N" schemeId="org.patchbench.rcp.keys"/>
    <key commandId="org.patchbench.rcp.open" sequence="M1+O" schemeId="org.patchbench.rcp.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.patchbench.rcp.keys" platform="gtk"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.new">
      <command commandId="org.patchbench.wizard.project" label="New Project..."/>
    </menuContribution>
  </extension>

  <!-- Eclipse's page for the theme, without the "General" page above it. -->
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.patchbench.rcp.appearance" name="Appearance"
        class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>

  <!-- Hides whatever Eclipse itself contributes, except what the pattern lists. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.patchbench.rcp.ide" name="Eclipse IDE">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.patchbench.rcp.ide" pattern="(?x) org\.eclipse\.[^/]*/ (?!
        org\.patchbench\.
      | org\.eclipse\.ui\.navigator\.(ProjectExplorer|resourceContent)
      | org\.eclipse\.ui\.navigator\.resources\.(OpenActions|actions\.EditActions|actions\.RefactorActions)
      | org\.eclipse\.ui\.views\.(ContentOutline|PropertySheet|ProblemView|ProgressView)
      | org\.eclipse\.ui\.ide\.(filtersContribution|dynamic1|problems\.sortEntries|markers\.)
      | org\.eclipse\.ui\.DefaultTextEditor
      | org\.eclipse\.ui\.systemExternalEditor
      ).*"/>
  </extension>
</plugin>
