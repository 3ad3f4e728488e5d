package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.importer.common.OptionalRequests;
import guiximport.text.Memo;
import java.util.Optional;
import java.util.function.Function;

/** Asks a proxy about the modules that a release needs. It can do without every answer. */
final class OtherModules {
  private final OptionalRequests requests;
  private final Settings settings;
  private final Optional<Server> proxy;
  private final Memo<GoMod.Coordinate, Optional<ModuleSource>> sources = new Memo<>();

  OtherModules(Context context, Settings settings, Optional<Server> proxy) {
    this.requests = new OptionalRequests(context.warnings());
    this.settings = settings;
    this.proxy = proxy;
  }

  Optional<GoMod> goMod(GoMod.Coordinate module) {
    return ask(module, server -> server.goMod(module.path(), module.version()));
  }

  Optional<ModuleSource> source(GoMod.Coordinate module) {
    return sources.get(
        module,
        () ->
            ask(
                module,
                server ->
                    server
                        .zip(module.path(), module.version())
                        .map(
                            zip ->
                                ModuleSource.read(
                                        selection ->
                                            ModuleZip.read(
                                                zip, module.path(), module.version(), selection),
                                        GoModParser.parse(""))
                                    .embedding())));
  }

  private <T> Optional<T> ask(GoMod.Coordinate module, Function<Server, Optional<T>> question) {
    if (module.version().isEmpty()
        || !ModulePaths.isRemote(module.path())
        || settings.isPrivate(module.path())
        || settings.bypassesProxies(module.path())) {
      return Optional.empty();
    }
    return requests.attempt("the proxy's files of other modules", () -> proxy.flatMap(question));
  }
}
