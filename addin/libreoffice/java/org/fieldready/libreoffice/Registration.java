package org.fieldready.libreoffice;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import org.jspecify.annotations.Nullable;

/** Where LibreOffice's loader finds the extension's services. */
public final class Registration {
  private Registration() {}

  @SuppressWarnings("checkstyle:MethodName") // The loader looks for this name.
  public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation) {
    return switch (implementation) {
      case UnoNames.FUNCTIONS ->
          Factory.createComponentFactory(
              CalcFunctions.class, implementation, new String[] {implementation});
      case UnoNames.REBINDING ->
          Factory.createComponentFactory(
              Rebinding.class, implementation, new String[] {implementation});
      default -> null;
    };
  }
}
