#include <emscripten/bind.h>

#include "api/study_calls.h"
#include "guarded.h"

namespace eonlab {

EMSCRIPTEN_BINDINGS(study) {
  using emscripten::function;
  function("catalogue", &guarded<catalogue_call>);
  function("check_settings", &guarded<check_settings_call>);
  function("check_experiment", &guarded<check_experiment_call>);
  function("read_study_file", &guarded_file<read_study_file_call>);
  function("read_traffic_matrix", &guarded_file<read_traffic_matrix_call>);
  function("read_request_list", &guarded_file<read_request_list_call>);
  function("start_study", &guarded<start_study_call>);
  function("next_job", &guarded<next_job_call>);
  function("finish_job", &guarded<finish_job_call>);
  function("study_results", &guarded<study_results_call>);
  function("prepare_runs", &guarded<prepare_runs_call>);
  function("start_run", &guarded<start_run_call>);
  function("step_run", &guarded<step_run_call>);
  function("export_results", &guarded<export_results_call>);
  function("export_experiment", &guarded<export_experiment_call>);
}

}  // namespace eonlab
