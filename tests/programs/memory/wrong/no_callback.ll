; ModuleID = 'no_callback.c'
source_filename = "no_callback.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.button = type { i64, void (i64)* }

@button = global %struct.button zeroinitializer, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !20 {
  store i64 1, i64* getelementptr inbounds (%struct.button, %struct.button* @button, i32 0, i32 0), align 8, !dbg !24
  %1 = load void (i64)*, void (i64)** getelementptr inbounds (%struct.button, %struct.button* @button, i32 0, i32 1), align 8, !dbg !25
  %2 = load i64, i64* getelementptr inbounds (%struct.button, %struct.button* @button, i32 0, i32 0), align 8, !dbg !26
  call void %1(i64 signext %2) #1, !dbg !27
  ret i32 0, !dbg !28
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "button", scope: !2, file: !3, line: 5, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "no_callback.c", directory: ".")
!4 = !{}
!5 = !{!0}
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "button", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !10}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "on_press", scope: !6, file: !3, line: 4, baseType: !11, size: 64, offset: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DISubroutineType(types: !13)
!13 = !{null, !9}
!14 = !{i32 7, !"Dwarf Version", i32 4}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 7, !"PIC Level", i32 1}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 13.0.1-11+b2"}
!20 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !21, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!21 = !DISubroutineType(types: !22)
!22 = !{!23}
!23 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!24 = !DILocation(line: 9, column: 12, scope: !20)
!25 = !DILocation(line: 10, column: 9, scope: !20)
!26 = !DILocation(line: 10, column: 25, scope: !20)
!27 = !DILocation(line: 10, column: 2, scope: !20)
!28 = !DILocation(line: 11, column: 2, scope: !20)
