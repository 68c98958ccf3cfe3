/** Tests that a plugin inherits: extend a contract class in a JUnit 5 test, and supply what it asks for. */
@NullMarked
package org.emax.testkit;

import org.jspecify.annotations.NullMarked;
