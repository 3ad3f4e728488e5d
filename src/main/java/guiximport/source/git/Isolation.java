package guiximport.source.git;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Keeps JGit from reading or writing any configuration of the user's, and from running git. */
final class Isolation extends SystemReader.Delegate {
  private Isolation(SystemReader original) {
    super(original);
  }

  static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof Isolation)) {
      SystemReader.setInstance(new Isolation(SystemReader.getInstance()));
    }
  }

  @Override
  public FileBasedConfig openUserConfig(@Nullable Config parent, FS fs) {
    return empty(parent, fs);
  }

  @Override
  public FileBasedConfig openSystemConfig(@Nullable Config parent, FS fs) {
    return empty(parent, fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(@Nullable Config parent, FS fs) {
    return empty(parent, fs);
  }

  private static FileBasedConfig empty(@Nullable Config parent, FS fs) {
    return new FileBasedConfig(parent, null, fs) {
      @Override
      public void load() {}

      @Override
      public void save() {}

      // Unless told, JGit measures the file system's clock by writing files into the repository.
      @Override
      public @Nullable String getString(String section, @Nullable String subsection, String name) {
        return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION)
            ? "2 seconds"
            : super.getString(section, subsection, name);
      }

      @Override
      public boolean isOutdated() {
        return false;
      }
    };
  }
}
