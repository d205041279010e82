# Each folder is a library that links only what it may use; docs/architecture.md says what each is for.
shadelab_module(base PUBLIC glm::glm fmt::fmt)
shadelab_module(geometry PUBLIC shadelab_base PRIVATE meshoptimizer::meshoptimizer)
shadelab_module(import PUBLIC shadelab_geometry PRIVATE third_party_tinygltf third_party_draco third_party_stb
    PNG::PNG meshoptimizer::meshoptimizer nlohmann_json::nlohmann_json)
shadelab_module(scene PUBLIC shadelab_geometry nlohmann_json::nlohmann_json)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/*)
list(TRANSFORM resources REPLACE "^.+$" "\\0=${PROJECT_SOURCE_DIR}/\\0")
shadelab_embed(shadelab_base ${resources} ${SHADELAB_FONTS})
