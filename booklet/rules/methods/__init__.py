"""How buoyancy, windage, ice and free surfaces are reckoned: RS Part IV, 1.4 and 2.4."""
