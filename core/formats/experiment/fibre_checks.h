#pragma once

#include <string>
#include <vector>

#include "simulation/experiment.h"

namespace eonlab {

/// Refuses bands, cores and noise that do not go together, or with the settings that they replace.
void check_fibre(const Experiment& experiment);

/// Where the noise model's figures do not apply, for each value of the sweep.
[[nodiscard]] std::vector<std::string> noise_warnings(const Experiment& experiment);

/// Which settings have an effect on at least one value of an experiment's sweep.
struct FibreUse {
  bool slots = false;        ///< Bands replace it.
  bool modulations = false;  ///< Noise replaces it, and so do the bands' own.
  bool reach_tables = false;
  bool bands = false;
  bool noise = false;
  bool crosstalk = false;
};

[[nodiscard]] FibreUse fibre_use(const Experiment& experiment);

}  // namespace eonlab
