<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.patchbench.import" name="Patchbench Measurement" extensions="s1p,s2p,s3p,s4p" default="true"
        icon="icons/s11.svg" launcher="org.patchbench.editor.measure.FileDrop"/>
    <editor id="org.patchbench.board" name="Patchbench Board Import" default="true"
        extensions="kicad_pcb,kicad_mod,dxf,gbr,gbrjob,gtl,gbl,gko,gm1,drl"
        icon="icons/layout.svg" launcher="org.patchbench.editor.boards.BoardOpener"/>
    <editor id="org.patchbench.editor" name="Patchbench Editor" extensions="patchbench" default="true"
        icon="icons/antenna.svg" class="org.patchbench.editor.ProjectEditor"
        contributorClass="org.patchbench.editor.Contributor"/>
    <editor id="org.patchbench.welcome" name="Welcome" icon="icons/antenna.svg"
        class="org.patchbench.editor.welcome.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.patchbench.welcome" class="org.patchbench.editor.welcome.WelcomeInput"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.patchbench.start.welcome" name="Patchbench Welcome" categoryId="org.patchbench.commands"
        defaultHandler="org.patchbench.editor.welcome.StartHandler"/>
    <command id="org.patchbench.start.example" name="Open the Wi-Fi Example" categoryId="org.patchbench.commands"
        defaultHandler="org.patchbench.editor.welcome.StartHandler"/>
    <command id="org.patchbench.start.board" name="Import Board..." categoryId="org.patchbench.commands"
        description="Make a layout of KiCad, Gerber and drill, or DXF files"
        defaultHandler="org.patchbench.editor.boards.BoardOpener">
      <commandParameter id="files" name="Files" optional="true"/>
    </command>
    <command id="org.patchbench.start.recover" name="Recover Unsaved Antennas" categoryId="org.patchbench.commands"
        defaultHandler="org.patchbench.editor.welcome.StartHandler"/>
  </extension>

  <extension id="problem" name="Patchbench Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.patchbench.perspective" name="Patchbench" icon="icons/antenna.svg"
        class="org.patchbench.editor.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.patchbench.views" name="Patchbench"/>
    <view id="org.patchbench.view.results" name="Results" icon="icons/results.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.ResultsView"/>
    <view id="org.patchbench.view.s11" name="S11" icon="icons/s11.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:S11"/>
    <view id="org.patchbench.view.impedance" name="Impedance" icon="icons/curve.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:IMPEDANCE"/>
    <view id="org.patchbench.view.vswr" name="VSWR" icon="icons/s11.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:VSWR"/>
    <view id="org.patchbench.view.phase" name="Phase" icon="icons/phase.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:PHASE"/>
    <view id="org.patchbench.view.smith" name="Smith" icon="icons/smith.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:SMITH"/>
    <view id="org.patchbench.view.currents" name="Currents" icon="icons/currents.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:CURRENTS,STACK"/>
    <view id="org.patchbench.view.modes" name="Modes" icon="icons/modes.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.ModesView"/>
    <view id="org.patchbench.view.sides" name="Paper's Sides" icon="icons/sides.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:SIDES_13,SIDES_24"/>
    <view id="org.patchbench.view.pattern" name="3D" icon="icons/pattern.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:PATTERN_3D"/>
    <view id="org.patchbench.view.polar" name="Polar" icon="icons/polar.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:POLAR"/>
    <view id="org.patchbench.view.cuts" name="Cuts" icon="icons/curve.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:CUTS"/>
    <view id="org.patchbench.view.gain" name="Gain" icon="icons/curve.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:GAIN,EFFICIENCY"/>
    <view id="org.patchbench.view.polarisation" name="Polarisation" icon="icons/polarisation.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:AXIAL_RATIO,AXIAL_RATIO_ANGLE"/>
    <view id="org.patchbench.view.ports" name="Ports" icon="icons/curve.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:S_PARAMETERS,ACTIVE_REFLECTION"/>
    <view id="org.patchbench.view.array" name="Array" icon="icons/array.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:UV_MAP,GAIN_BUDGET,AMPLITUDES,PHASES"/>
    <view id="org.patchbench.view.coupling" name="Coupling" icon="icons/array.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:COUPLING,ACTIVE_IMPEDANCE,ACTIVE_MATCH"/>
    <view id="org.patchbench.view.radar" name="Radar" icon="icons/array.svg"
        category="org.patchbench.views" class="org.patchbench.editor.views.PlotView:CHANNEL_PHASE,ANGLE_ERROR,VIRTUAL_ARRAY,PORT_PATTERNS"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.patchbench.wizards" name="Patchbench"/>
    <wizard id="org.patchbench.wizard.project" name="Patchbench Project" icon="icons/newAntenna.svg"
        category="org.patchbench.wizards" project="true" finalPerspective="org.patchbench.perspective"
        class="org.patchbench.editor.wizards.NewProjectWizard">
      <description>Design a matched patch antenna for a frequency and a substrate.</description>
    </wizard>
    <wizard id="org.patchbench.wizard.examples" name="Patchbench Examples" icon="icons/antenna.svg"
        category="org.patchbench.wizards" project="true" finalPerspective="org.patchbench.perspective"
        class="org.patchbench.editor.wizards.ExamplesWizard">
      <description>Open a copy of an example antenna.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.patchbench.preferences" name="Patchbench" class="org.patchbench.editor.settings.SettingsPage"/>
  </extension>

  <!-- The commands and their menu exist only while a project editor is the active one. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.patchbench.editing">
      <with variable="activeEditorId"><equals value="org.patchbench.editor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.patchbench.commands" name="Patchbench"/>
    <command id="org.patchbench.command.newAntenna" name="New Antenna..." categoryId="org.patchbench.commands"
        description="Design a matched antenna and add it to the project"/>
    <command id="org.patchbench.command.newArray" name="New Array" categoryId="org.patchbench.commands"
        description="Repeat the selected antenna as an array"/>
    <command id="org.patchbench.command.proposeArray" name="Propose Array..." categoryId="org.patchbench.commands"
        description="Choose count, spacing and taper for a gain, beamwidths and side lobes"/>
    <command id="org.patchbench.command.importPositions" name="Import Positions..." categoryId="org.patchbench.commands"
        description="Read the places of the elements from a CSV table"/>
    <command id="org.patchbench.command.newLayout" name="Add Layout" categoryId="org.patchbench.commands"
        description="Add a layout, whose layers, shapes and ports are your own"/>
    <command id="org.patchbench.command.emptyLayout" name="Draw Layout from Nothing" categoryId="org.patchbench.commands"
        description="Add a layout with a plane, a laminate and empty copper to draw on"/>
    <command id="org.patchbench.command.convert" name="Convert to Layout" categoryId="org.patchbench.commands"
        description="Turn the antenna or array into a layout with the same copper"/>
    <command id="org.patchbench.command.library" name="Add Laminate from Library..." categoryId="org.patchbench.commands"
        description="Add a laminate from the library to the project"/>
    <command id="org.patchbench.command.newSubstrate" name="New Substrate" categoryId="org.patchbench.commands"
        description="Add a substrate to the project"/>
    <command id="org.patchbench.command.copy" name="Copy" categoryId="org.patchbench.commands"
        description="Copy the antenna or substrate, to paste it into any project"/>
    <command id="org.patchbench.command.paste" name="Paste" categoryId="org.patchbench.commands"
        description="Add the antenna or substrate that was copied"/>
    <command id="org.patchbench.command.duplicate" name="Duplicate" categoryId="org.patchbench.commands"
        description="Add a copy of the antenna or substrate"/>
    <command id="org.patchbench.command.rename" name="Rename..." categoryId="org.patchbench.commands"
        description="Rename the antenna or substrate"/>
    <command id="org.patchbench.command.delete" name="Delete" categoryId="org.patchbench.commands"
        description="Delete the antenna or substrate"/>
    <command id="org.patchbench.command.scale" name="Scale to Frequency..." categoryId="org.patchbench.commands"
        description="Scale all the copper of a layout until it works at a frequency"/>
    <command id="org.patchbench.command.match" name="Match to Frequency..." categoryId="org.patchbench.commands"
        description="Resize the antenna until it is matched at a frequency"/>
    <command id="org.patchbench.command.verify" name="Solve with Full Wave" categoryId="org.patchbench.commands"
        description="Solve the antenna with the full-wave solver and overlay the result"/>
    <command id="org.patchbench.command.converge" name="Convergence Run" categoryId="org.patchbench.commands"
        description="Solve on every mesh level to estimate the error"/>
    <command id="org.patchbench.command.lumpedMatch" name="Add Lumped Match..." categoryId="org.patchbench.commands"
        description="Choose an L or π network of stock parts for the required bands"/>
    <command id="org.patchbench.command.refine" name="Refine with Full Wave..." categoryId="org.patchbench.commands"
        description="Correct the dimensions until the full-wave solver is matched"/>
    <command id="org.patchbench.command.patternFrequency" name="Pattern Frequency..." categoryId="org.patchbench.commands"
        description="Choose the frequency of the patterns and currents"/>
    <command id="org.patchbench.command.export" name="Export..." categoryId="org.patchbench.commands"
        description="Write the antenna as a board, as data for other programs or as a report"/>
    <command id="org.patchbench.command.import" name="Import Measurement..." categoryId="org.patchbench.commands"
        description="Add a Touchstone or CSV file that was measured on a board of this antenna"/>
    <command id="org.patchbench.command.hold" name="Hold Trace" categoryId="org.patchbench.commands"
        description="Keep the present curves in the plots for comparison"/>
    <command id="org.patchbench.command.release" name="Release Held Traces" categoryId="org.patchbench.commands"
        description="Remove the held curves from the plots"/>
    <command id="org.patchbench.command.toMillimetres" name="Convert Lengths to mm" categoryId="org.patchbench.commands"
        description="Express all lengths of the project in millimetres"/>
    <command id="org.patchbench.command.toMils" name="Convert Lengths to mil" categoryId="org.patchbench.commands"
        description="Express all lengths of the project in mils"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.patchbench.command.newAntenna" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.newArray" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.proposeArray" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.importPositions" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.newLayout" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.emptyLayout" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.convert" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.library" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.newSubstrate" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.copy" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.paste" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.duplicate" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.rename" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.delete" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.scale" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.match" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.verify" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.converge" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.lumpedMatch" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.refine" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.patternFrequency" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.export" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.import" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.hold" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.release" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.toMillimetres" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.patchbench.command.toMils" class="org.patchbench.editor.actions.DesignHandler">
      <activeWhen><reference definitionId="org.patchbench.editing"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.patchbench.command.newAntenna" icon="icons/newAntenna.svg"/>
    <image commandId="org.patchbench.command.newArray" icon="icons/newArray.svg"/>
    <image commandId="org.patchbench.command.proposeArray" icon="icons/match.svg"/>
    <image commandId="org.patchbench.command.importPositions" icon="icons/results.svg"/>
    <image commandId="org.patchbench.command.newLayout" icon="icons/newLayout.svg"/>
    <image commandId="org.patchbench.command.convert" icon="icons/layout.svg"/>
    <image commandId="org.patchbench.command.library" icon="icons/search.svg"/>
    <image commandId="org.patchbench.command.newSubstrate" icon="icons/newSubstrate.svg"/>
    <image commandId="org.patchbench.command.duplicate" icon="icons/duplicate.svg"/>
    <image commandId="org.patchbench.command.delete" icon="icons/delete.svg"/>
    <image commandId="org.patchbench.command.match" icon="icons/match.svg"/>
    <image commandId="org.patchbench.command.verify" icon="icons/verify.svg"/>
    <image commandId="org.patchbench.command.refine" icon="icons/refine.svg"/>
    <image commandId="org.patchbench.command.export" icon="icons/export.svg"/>
    <image commandId="org.patchbench.command.hold" icon="icons/hold.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.patchbench.context" name="In Patchbench" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.patchbench.command.verify" sequence="F9" contextId="org.patchbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.patchbench.command.match" sequence="F8" contextId="org.patchbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.patchbench.command.hold" sequence="F4" contextId="org.patchbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.patchbench.command.release" sequence="M2+F4" contextId="org.patchbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=additions">
      <command commandId="org.patchbench.start.board" mnemonic="B">
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.patchbench.perspective"/></with>
        </visibleWhen>
      </command>
      <command commandId="org.patchbench.command.import" mnemonic="M">
        <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
      </command>
      <command commandId="org.patchbench.command.export" label="Export Antenna..." mnemonic="t">
        <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.patchbench.tools" label="Patchbench">
        <command commandId="org.patchbench.command.verify" label="Solve" mode="FORCE_TEXT"
            tooltip="Solve with the full-wave solver">
          <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
        </command>
        <separator name="before.match" visible="true"/>
        <command commandId="org.patchbench.command.match" label="Match" mode="FORCE_TEXT"
            tooltip="Resize the antenna until it is matched at a frequency">
          <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
        </command>
        <separator name="before.refine" visible="true"/>
        <command commandId="org.patchbench.command.refine" label="Refine" mode="FORCE_TEXT"
            tooltip="Correct the dimensions until the full-wave solver is matched">
          <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
        </command>
        <separator name="before.export" visible="true"/>
        <command commandId="org.patchbench.command.export" label="Export" mode="FORCE_TEXT"
            tooltip="Write a board, data for other programs or a report">
          <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.patchbench.menu" label="Design" mnemonic="D">
        <visibleWhen><reference definitionId="org.patchbench.editing"/></visibleWhen>
        <command commandId="org.patchbench.command.newAntenna" mnemonic="N"/>
        <command commandId="org.patchbench.command.library" mnemonic="L"/>
        <command commandId="org.patchbench.command.newSubstrate" mnemonic="S"/>
        <separator name="before.array" visible="true"/>
        <command commandId="org.patchbench.command.newArray" mnemonic="y"/>
        <command commandId="org.patchbench.command.proposeArray" mnemonic="o"/>
        <command commandId="org.patchbench.command.importPositions" mnemonic="I"/>
        <separator name="before.layout" visible="true"/>
        <command commandId="org.patchbench.command.newLayout" mnemonic="A"/>
        <command commandId="org.patchbench.command.emptyLayout" mnemonic="w"/>
        <command commandId="org.patchbench.command.convert" mnemonic="t"/>
        <separator name="before.copy" visible="true"/>
        <command commandId="org.patchbench.command.copy" mnemonic="C"/>
        <command commandId="org.patchbench.command.paste" mnemonic="P"/>
        <command commandId="org.patchbench.command.duplicate" mnemonic="u"/>
        <command commandId="org.patchbench.command.rename" mnemonic="a"/>
        <command commandId="org.patchbench.command.delete" mnemonic="D"/>
        <separator name="before.match" visible="true"/>
        <command commandId="org.patchbench.command.match" mnemonic="M"/>
        <command commandId="org.patchbench.command.scale" mnemonic="q"/>
        <command commandId="org.patchbench.command.verify" mnemonic="v"/>
        <command commandId="org.patchbench.command.converge" mnemonic="g"/>
        <command commandId="org.patchbench.command.refine" mnemonic="R"/>
        <command commandId="org.patchbench.command.lumpedMatch"/>
        <separator name="before.patternFrequency" visible="true"/>
        <command commandId="org.patchbench.command.patternFrequency" mnemonic="F"/>
        <command commandId="org.patchbench.command.hold" mnemonic="H"/>
        <command commandId="org.patchbench.command.release" mnemonic="T"/>
        <separator name="before.toMillimetres" visible="true"/>
        <command commandId="org.patchbench.command.toMillimetres" mnemonic="o"/>
        <command commandId="org.patchbench.command.toMils" mnemonic="i"/>
        <menu id="org.patchbench.menu.solver" label="Live Solver" mnemonic="e">
          <dynamic id="org.patchbench.menu.solvers" class="org.patchbench.editor.actions.SolverMenu"/>
        </menu>
      </menu>
    </menuContribution>
  </extension>
</plugin>
