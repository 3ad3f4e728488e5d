package guiximport.importer.go;

import java.util.List;

/** A version of a module, with the server that has it. */
record ModuleVersion(
    String path, Server server, Server.Info info, GoMod mod, List<String> warnings) {
  String version() {
    return info.version();
  }
}
