package org.winnow.knime.tests;

/** Lines of driver script that add the nodes which most tests need. */
final class Scripts {
  private Scripts() {}

  /** Adds the Winnow node whose factory is {@code <factory>NodeFactory}. */
  static String winnow(String name, String factory) {
    return "node %s org.winnow.knime.nodes.%sNodeFactory\n".formatted(name, factory);
  }

  static String csvReader(String name, String file) {
    return """
        node %1$s org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory
        set %1$s settings/file_selection/path/path="$HERE/%2$s"
        """
        .formatted(name, file);
  }

  static String csvWriter(String name, String file) {
    return """
        node %1$s org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory
        set %1$s settings/file_chooser_settings/path/path="$HERE/%2$s"
          settings/file_chooser_settings/if_path_exists=overwrite
        """
        .formatted(name, file);
  }

  /** Replaces all the columns by one list column. */
  static String listMaker(String name, String column) {
    return """
        node %1$s org.knime.base.collection.list.create2.CollectionCreate2NodeFactory
        set %1$s includes/filter-type:string=STANDARD
          includes/included_names:strings= includes/excluded_names:strings=
          includes/enforce_option:string=EnforceExclusion
          createSet:boolean=false removeCols:boolean=true ignoreMissingValue:boolean=false
          newColName:string=%2$s
        """
        .formatted(name, column);
  }
}
