#pragma once

// The C++ interface that later releases keep. It is what this file declares, and these:
//
//   to write an algorithm   Algorithm, Request, Decision, Connection, Lightpath
//   to register it          register_algorithm, AlgorithmInfo, OptionInfo, Options
//   to read the network     Network: graph, settings, modulation_for, slots_needed, resource,
//                           resources_of, resources, layers, band_of; NetworkSettings; Graph; Arc;
//                           link_of; opposite
//   to read its state       NetworkState: spectrum, spectra; Spectrum: fibres, slots, is_free,
//                           free_count, longest_run, first_fit
//   for results and faults  Summary, InputError
//
// Anything else that these headers declare may change. The structs may gain members, at their
// ends and with defaults: copy them whole, name the members that you use, and do not unpack them
// with structured bindings. Build against the headers of the library that you link.

#include <memory>
#include <string>
#include <string_view>

#include "base/input_error.h"
#include "routing/registry.h"
#include "simulation/statistics.h"

namespace eonlab {

class Results;

/// The results of an experiment. Its points are numbered from 0, in the order of a results file:
/// by algorithm, then load, then sweep value.
class Study {
 public:
  /// Runs an experiment, given as the text of an experiment file that names no other file.
  /// With `threads` at 0 it takes one for each core.
  /// \throws InputError for a fault in the text, and std::logic_error where a registered
  /// algorithm breaks a rule of the model.
  [[nodiscard]] static Study run(std::string_view experiment, int threads = 0);

  [[nodiscard]] int points() const;

  /// A point's mean and interval. `metric` is its key in a results file, such as "blocking".
  /// \throws InputError for an unknown key, and std::out_of_range for an unknown point.
  [[nodiscard]] Summary summary(int point, std::string_view metric) const;
  /// The same for the first point minus the second, paired run by run.
  [[nodiscard]] Summary difference(int first, int second, std::string_view metric) const;

  /// As `eonlab run` prints them in each format.
  [[nodiscard]] std::string table() const;
  [[nodiscard]] std::string json() const;
  [[nodiscard]] std::string csv() const;

 private:
  explicit Study(Results results);

  std::shared_ptr<const Results> results_;
};

}  // namespace eonlab
