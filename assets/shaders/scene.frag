#version 330 core

in vec4 tint;
in vec2 atlasPlace;
in vec3 fromMiddle;

out vec4 fragment;

uniform sampler2D atlas;

void main()
{
    float coverage = clamp(fromMiddle.z + 0.5 - length(fromMiddle.xy), 0.0, 1.0);
    fragment = tint * texture(atlas, atlasPlace) * coverage;
}
