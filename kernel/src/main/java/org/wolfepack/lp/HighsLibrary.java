package org.wolfepack.lp;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Loads HiGHS from OR-Tools' jar, and looks for no library in the working directory. */
final class HighsLibrary {
  /**
   * What HiGHS needs on Linux. Its run path is a list of empty entries, each of which means the
   * working directory, so these are loaded first and it has nothing to look for.
   */
  private static final List<String> LINUX_NEEDS =
      List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6");

  /**
   * Windows's LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR and _DEFAULT_DIRS: its folder, Java's and the
   * system's.
   */
  private static final int WITHOUT_WORKING_DIRECTORY = 0x100 | 0x1000;

  /** JNA closes a library once it is unreachable. */
  private static final List<NativeLibrary> LOADED = new ArrayList<>();

  private HighsLibrary() {}

  /** Throws {@link UnsatisfiedLinkError} with a message for users. */
  static NativeLibrary load() {
    Path cache = NativeCache.userFolder();
    useCachedDispatcher(cache);
    String resource = "ortools-" + Platform.RESOURCE_PREFIX + "/" + libraryName();
    Map<String, ?> options =
        Platform.isWindows()
            ? Map.of(Library.OPTION_OPEN_FLAGS, WITHOUT_WORKING_DIRECTORY)
            : Map.of();
    try {
      if (Platform.isLinux())
        LINUX_NEEDS.forEach(name -> LOADED.add(NativeLibrary.getInstance(name)));
    } catch (UnsatisfiedLinkError e) {
      throw unloadable(e);
    }
    Path cached = NativeCache.unpack(resource, cache);
    try {
      return NativeLibrary.getInstance(cached.toString(), options);
    } catch (UnsatisfiedLinkError maybeDamaged) {
      Path fresh = NativeCache.temporary(resource);
      try {
        return NativeLibrary.getInstance(fresh.toString(), options);
      } catch (UnsatisfiedLinkError e) {
        throw unloadable(e);
      }
    }
  }

  private static UnsatisfiedLinkError unloadable(UnsatisfiedLinkError cause) {
    String needs =
        Platform.isWindows()
            ? "Microsoft's Visual C++ Redistributable (MSVCP140.dll, VCRUNTIME140.dll and VCRUNTIME140_1.dll)"
            : Platform.isMac() ? "the system's libc++" : "glibc and libstdc++";
    UnsatisfiedLinkError error =
        new UnsatisfiedLinkError(
            "the LP library HiGHS cannot be loaded. It needs " + needs + ". " + cause.getMessage());
    error.initCause(cause);
    return error;
  }

  private static String libraryName() {
    if (Platform.isWindows()) return "highs.dll";
    return Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
  }

  /** Left alone, JNA unpacks its own library at every start, and runs ldconfig to find others. */
  private static void useCachedDispatcher(Path cache) {
    if (System.getProperty("jna.boot.library.path") == null) {
      String name = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
      Path file = NativeCache.unpack("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + name, cache);
      System.setProperty("jna.boot.library.path", String.valueOf(file.getParent()));
    }
    if (System.getProperty("jna.platform.library.path") == null) {
      System.setProperty("jna.platform.library.path", "");
      try {
        NativeLibrary.getProcess();
      } finally {
        System.clearProperty("jna.platform.library.path");
      }
    }
  }
}
