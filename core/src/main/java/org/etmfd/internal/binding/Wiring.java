package org.etmfd.internal.binding;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import java.util.IdentityHashMap;
import java.util.List;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Units;
import org.jspecify.annotations.Nullable;

/** The Guice injector of one case. It makes each plugin that the case names, once. */
public final class Wiring {
  private final Catalog catalog;
  private final Units units;
  private final List<Module> modules;
  private final IdentityHashMap<Plugin<?>, Plugin<?>> wired = new IdentityHashMap<>();
  private @Nullable Injector injector;

  /** Binds {@link Catalog}, {@link Units} and whatever the modules add. */
  public Wiring(Catalog catalog, Units units, List<Module> modules) {
    this.catalog = catalog;
    this.units = units;
    this.modules = List.copyOf(modules);
  }

  /** Returns the plugins that can be named. */
  public Catalog catalog() {
    return catalog;
  }

  Units units() {
    return units;
  }

  /**
   * Returns the plugin with its dependencies. Cases do not share an instance that a service file
   * lists.
   */
  synchronized Plugin<?> wire(Plugin<?> listed) {
    return wired.computeIfAbsent(
        listed,
        plugin -> {
          if (catalog.discovered(plugin)) {
            return injector().getInstance(plugin.getClass());
          }
          injector().injectMembers(plugin);
          return plugin;
        });
  }

  private Injector injector() {
    if (injector == null) {
      injector =
          Guice.createInjector(
              new AbstractModule() {
                @Override
                protected void configure() {
                  bind(Catalog.class).toInstance(catalog);
                  bind(Units.class).toInstance(units);
                  modules.forEach(this::install);
                }
              });
    }
    return injector;
  }
}
