; ModuleID = 'shrunk.c'
source_filename = "shrunk.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.entry = type { i32, i8 }

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !9 {
  %1 = alloca [3 x %struct.entry], align 4
  %2 = alloca %struct.entry, align 4
  call void @llvm.dbg.declare(metadata [3 x %struct.entry]* %1, metadata !13, metadata !DIExpression()), !dbg !22
  %3 = bitcast [3 x %struct.entry]* %1 to i8*, !dbg !22
  call void @llvm.memset.p0i8.i64(i8* align 4 %3, i8 0, i64 24, i1 false), !dbg !22
  call void @llvm.dbg.declare(metadata %struct.entry* %2, metadata !23, metadata !DIExpression()), !dbg !24
  %4 = bitcast %struct.entry* %2 to i8*, !dbg !24
  call void @llvm.memset.p0i8.i64(i8* align 4 %4, i8 0, i64 8, i1 false), !dbg !24
  %5 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* %1, i64 0, i64 1, !dbg !25
  %6 = getelementptr inbounds %struct.entry, %struct.entry* %5, i32 0, i32 0, !dbg !26
  %7 = load i32, i32* %6, align 4, !dbg !26
  %8 = getelementptr inbounds %struct.entry, %struct.entry* %2, i32 0, i32 1, !dbg !27
  %9 = load i8, i8* %8, align 4, !dbg !27
  %10 = sext i8 %9 to i32, !dbg !28
  %11 = add nsw i32 %7, %10, !dbg !29
  ret i32 %11, !dbg !30
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly nofree nounwind willreturn writeonly
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #2

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn writeonly }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6, !7}
!llvm.ident = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "shrunk.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{i32 7, !"frame-pointer", i32 2}
!8 = !{!"Debian clang version 13.0.1-11+b2"}
!9 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 7, type: !10, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!10 = !DISubroutineType(types: !11)
!11 = !{!12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DILocalVariable(name: "entries", scope: !9, file: !1, line: 9, type: !14)
!14 = !DICompositeType(tag: DW_TAG_array_type, baseType: !15, size: 192, elements: !20)
!15 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !1, line: 2, size: 64, elements: !16)
!16 = !{!17, !18}
!17 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !15, file: !1, line: 3, baseType: !12, size: 32)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !15, file: !1, line: 4, baseType: !19, size: 8, offset: 32)
!19 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!20 = !{!21}
!21 = !DISubrange(count: 3)
!22 = !DILocation(line: 9, column: 18, scope: !9)
!23 = !DILocalVariable(name: "one", scope: !9, file: !1, line: 10, type: !15)
!24 = !DILocation(line: 10, column: 18, scope: !9)
!25 = !DILocation(line: 11, column: 12, scope: !9)
!26 = !DILocation(line: 11, column: 23, scope: !9)
!27 = !DILocation(line: 11, column: 33, scope: !9)
!28 = !DILocation(line: 11, column: 29, scope: !9)
!29 = !DILocation(line: 11, column: 27, scope: !9)
!30 = !DILocation(line: 11, column: 5, scope: !9)
