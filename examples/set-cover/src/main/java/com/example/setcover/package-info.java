/** Two-stage set cover, as a plugin for emax. */
@NullMarked
package com.example.setcover;

import org.jspecify.annotations.NullMarked;
