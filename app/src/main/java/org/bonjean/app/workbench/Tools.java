package org.bonjean.app.workbench;

import java.util.List;
import org.bonjean.app.workbench.form.LoftPanel;
import org.bonjean.app.workbench.form.MeshCurvesPanel;
import org.bonjean.app.workbench.form.PlatesPanel;
import org.bonjean.app.workbench.naval.CapacitiesPanel;
import org.bonjean.app.workbench.naval.CrossCurvesPanel;
import org.bonjean.app.workbench.naval.HydrostaticsPanel;
import org.bonjean.app.workbench.naval.SoundingsPanel;
import org.bonjean.app.workbench.panel.CompartmentsPanel;
import org.bonjean.app.workbench.panel.FileInfoPanel;
import org.bonjean.app.workbench.panel.FindingsPanel;
import org.bonjean.app.workbench.panel.ImportPanel;
import org.bonjean.app.workbench.panel.Inspector;
import org.bonjean.app.workbench.panel.ModelTree;
import org.bonjean.app.workbench.panel.PlanesPanel;
import org.bonjean.app.workbench.panel.SectionPanel;
import org.bonjean.app.workbench.panel.StudyPanel;
import org.bonjean.app.workbench.structure.StructurePanels;
import org.bonjean.app.workbench.tool.Tool;

/** The workbench's panels, in the order of their tabs and of the Tools menu. */
final class Tools {
    static final List<Tool> ALL = List.of(
            ModelTree.TOOL,
            PlanesPanel.TOOL,
            ImportPanel.TOOL,
            Inspector.TOOL,
            CompartmentsPanel.TOOL,
            FindingsPanel.TOOL,
            SectionPanel.TOOL,
            StudyPanel.TOOL,
            CapacitiesPanel.TOOL,
            SoundingsPanel.TOOL,
            HydrostaticsPanel.TOOL,
            CrossCurvesPanel.TOOL,
            LoftPanel.TOOL,
            PlatesPanel.TOOL,
            MeshCurvesPanel.TOOL,
            StructurePanels.WALLS,
            StructurePanels.PAINTED_AREAS,
            StructurePanels.JOINTS,
            StructurePanels.BLOCKS,
            FileInfoPanel.TOOL);

    private Tools() {}
}
