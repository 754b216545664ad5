{
  "targets": [
    {
      "target_name": "kollect",
      "sources": [
        "addon.cc",
        "arguments.cc",
        "array_handle.cc",
        "bindings.cc",
        "column_bindings.cc",
        "job.cc",
        "job_bindings.cc",
        "json_bindings.cc",
        "kernels/group_numbers.cc",
        "kernels/group_strings.cc",
        "kernels/json_lines.cc",
        "kernels/order_numbers.cc",
        "kernels/order_strings.cc",
        "kernels/quicksort_avx2.cc",
        "kernels/quicksort_avx512.cc",
        "kernels/radix_sort.cc",
        "kernels/select_numbers.cc",
        "kernels/simd.cc",
        "kernels/sort_numbers.cc",
        "kernels/sort_words.cc"
      ],
      "include_dirs": ["<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=8",
        "NAPI_DISABLE_CPP_EXCEPTIONS",
        "NODE_ADDON_API_DISABLE_DEPRECATED",
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS",
        "KOLLECT_VERSION=<!(node -p \"require('./package.json').version\")"
      ],
      "variables": {
        "flags": [
          "-std=c++17",
          "-O3",
          "-Wall",
          "-Wextra",
          "-ffp-contract=off",
          "-fno-exceptions",
          "-fno-rtti",
          "-fvisibility=hidden"
        ]
      },
      "cflags_cc": ["<@(flags)"],
      "xcode_settings": { "OTHER_CPLUSPLUSFLAGS": ["<@(flags)"] },
      "msvs_settings": { "VCCLCompilerTool": { "AdditionalOptions": ["/fp:precise"] } }
    }
  ]
}
