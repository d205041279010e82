// A torus whose texture is mirrored half-way round, as Blender 3.4 exports it with its tangents.

#include "geometry/tangents.hpp"
#include "import/model_checks.hpp"

namespace shadelab {
namespace {

ModelPart exported() {
    Progress progress;
    const Model model =
        loadModel(pathFromUtf8(SHADELAB_SOURCE_FOLDER "/tests/import/from_blender/mirrored_torus.glb"), progress);
    EXPECT_THAT(model.warnings, IsEmpty());
    return model.parts.at(0);
}

TEST(FromBlender, TheMaterialHasWhatWasSetThere) {
    const ModelPart part = exported();
    const Material material = part.linearMaterial.value_or(Material{});
    EXPECT_LT(glm::distance(material.diffuseColor, {0.2, 0.4, 0.6}), 1e-6);
    EXPECT_EQ(dvec3(material.metallic, material.roughness, material.normalStrength), dvec3(0.75, 0.25, 0.5));
    ASSERT_TRUE(part.normalMap);
    EXPECT_EQ(part.normalMap.image->decoded(MapKind::Normals)->at({0, 0}), Pixel(176, 191, 227, 255));
}

TEST(FromBlender, OurTangentsAreMikkTSpaces) {
    const Mesh theirs = exported().mesh;
    Mesh ours = theirs;
    ours.tangents.clear();
    addTangents(ours);
    int mirrored = 0;
    for (std::size_t corner = 0; corner < theirs.corners.size(); ++corner) {
        const vec4 expected = theirs.tangents.at(theirs.corners[corner]);
        EXPECT_LT(glm::distance(ours.tangents.at(ours.corners[corner]), expected), 1e-3) << "corner " << corner;
        mirrored += expected.w < 0 ? 1 : 0;
    }
    EXPECT_EQ(2 * mirrored, std::ssize(theirs.corners));
}

}  // namespace
}  // namespace shadelab
