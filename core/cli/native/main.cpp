#include "cli/program.h"

int main(int argc, char** argv) {
  return eonlab::run_program({argv + 1, argv + argc});
}
