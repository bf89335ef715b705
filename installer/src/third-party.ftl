Lumaline includes these libraries, unchanged, each as a file of its own in lib/. Where several licences are named,
the library is offered under any of them or has parts under each. Their sources are at the addresses given.

<#list dependencyMap as entry><#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId} ${library.version}
    ${entry.getValue()?join("; ")}
    ${library.url!""}
</#list>

The fonts are Roboto (Apache License 2.0) and Noto Sans SC (SIL Open Font License 1.1).
The .deb also includes a trimmed OpenJDK runtime (GPL 2 with the Classpath Exception); its notices are in runtime/legal/.
The source repository has a kernel module for its tests, .ci/guest/testcard/. It is the project's own work, under the
GNU General Public License, version 2 only. It is in no package.
