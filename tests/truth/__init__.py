"""The simulated laws of the tests of fit that have no exact one."""
