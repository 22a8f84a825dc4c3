<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <!-- The platform's menus and toolbars for editing text have no use here. -->
  <file name="Toolbars_hidden"/>
  <folder name="Menu">
    <file name="Edit_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="View_hidden"/>
    <folder name="File">
      <file name="org-netbeans-modules-print-action-PageSetupAction.shadow_hidden"/>
      <file name="org-netbeans-modules-print-action-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
  </folder>
  <!-- In the full Gephi, this is where the Filters and Statistics panels dock. -->
  <folder name="Windows2">
    <folder name="Modes">
      <file name="filtersmode.wsmode" url="filtersmode.xml"/>
    </folder>
  </folder>
</filesystem>
