; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.allocated = type { i32, [12 x i8] }
%struct.many = type { i32, [6 x i16] }
%struct.as_in_c = type { i64, i64 }
%struct.only_declared = type { i16, [12 x i8], i16 }
%struct.copied = type { i32, [3 x i32] }

@used = internal global i64 0, align 8, !dbg !0
@heap = internal global [64 x i64] zeroinitializer, align 8, !dbg !11

; Function Attrs: noinline nounwind
define i8* @malloc(i64 zeroext %0) #0 !dbg !24 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !28, metadata !DIExpression()), !dbg !29
  %3 = load i64, i64* %2, align 8, !dbg !30
  %4 = load i64, i64* @used, align 8, !dbg !31
  %5 = add i64 %4, %3, !dbg !31
  store i64 %5, i64* @used, align 8, !dbg !31
  %6 = load i64, i64* @used, align 8, !dbg !32
  %7 = getelementptr inbounds i8, i8* bitcast ([64 x i64]* @heap to i8*), i64 %6, !dbg !33
  %8 = load i64, i64* %2, align 8, !dbg !34
  %9 = sub i64 0, %8, !dbg !35
  %10 = getelementptr inbounds i8, i8* %7, i64 %9, !dbg !35
  ret i8* %10, !dbg !36
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define i8* @memcpy(i8* %0, i8* %1, i64 zeroext %2) #0 !dbg !37 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !42, metadata !DIExpression()), !dbg !43
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !44, metadata !DIExpression()), !dbg !45
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !46, metadata !DIExpression()), !dbg !47
  br label %7, !dbg !48

7:                                                ; preds = %11, %3
  %8 = load i64, i64* %6, align 8, !dbg !49
  %9 = add i64 %8, -1, !dbg !49
  store i64 %9, i64* %6, align 8, !dbg !49
  %10 = icmp ne i64 %8, 0, !dbg !48
  br i1 %10, label %11, label %19, !dbg !48

11:                                               ; preds = %7
  %12 = load i8*, i8** %5, align 8, !dbg !50
  %13 = load i64, i64* %6, align 8, !dbg !51
  %14 = getelementptr inbounds i8, i8* %12, i64 %13, !dbg !52
  %15 = load i8, i8* %14, align 1, !dbg !52
  %16 = load i8*, i8** %4, align 8, !dbg !53
  %17 = load i64, i64* %6, align 8, !dbg !54
  %18 = getelementptr inbounds i8, i8* %16, i64 %17, !dbg !55
  store i8 %15, i8* %18, align 1, !dbg !56
  br label %7, !dbg !48, !llvm.loop !57

19:                                               ; preds = %7
  %20 = load i8*, i8** %4, align 8, !dbg !60
  ret i8* %20, !dbg !61
}

; Function Attrs: noinline nounwind
define signext i32 @main() #0 !dbg !62 {
  %1 = alloca i64, align 8
  %2 = alloca %struct.allocated*, align 8
  %3 = alloca %struct.many*, align 8
  %4 = alloca %struct.as_in_c*, align 8
  %5 = alloca %struct.only_declared, align 2
  %6 = alloca %struct.copied, align 4
  %7 = alloca %struct.copied, align 4
  call void @llvm.dbg.declare(metadata i64* %1, metadata !66, metadata !DIExpression()), !dbg !67
  store i64 3, i64* %1, align 8, !dbg !67
  call void @llvm.dbg.declare(metadata %struct.allocated** %2, metadata !68, metadata !DIExpression()), !dbg !77
  %8 = call i8* @malloc(i64 zeroext 16) #3, !dbg !78
  %9 = bitcast i8* %8 to %struct.allocated*, !dbg !78
  store %struct.allocated* %9, %struct.allocated** %2, align 8, !dbg !77
  call void @llvm.dbg.declare(metadata %struct.many** %3, metadata !79, metadata !DIExpression()), !dbg !90
  %10 = load i64, i64* %1, align 8, !dbg !91
  %11 = mul i64 %10, 16, !dbg !92
  %12 = call i8* @malloc(i64 zeroext %11) #3, !dbg !93
  %13 = bitcast i8* %12 to %struct.many*, !dbg !93
  store %struct.many* %13, %struct.many** %3, align 8, !dbg !90
  call void @llvm.dbg.declare(metadata %struct.as_in_c** %4, metadata !94, metadata !DIExpression()), !dbg !100
  %14 = call i8* @malloc(i64 zeroext 16) #3, !dbg !101
  %15 = bitcast i8* %14 to %struct.as_in_c*, !dbg !101
  store %struct.as_in_c* %15, %struct.as_in_c** %4, align 8, !dbg !100
  call void @llvm.dbg.declare(metadata %struct.only_declared* %5, metadata !102, metadata !DIExpression()), !dbg !108
  call void @llvm.dbg.declare(metadata %struct.copied* %6, metadata !109, metadata !DIExpression()), !dbg !117
  call void @llvm.dbg.declare(metadata %struct.copied* %7, metadata !118, metadata !DIExpression()), !dbg !119
  %16 = getelementptr inbounds %struct.only_declared, %struct.only_declared* %5, i32 0, i32 2, !dbg !120
  store i16 1, i16* %16, align 2, !dbg !121
  %17 = getelementptr inbounds %struct.copied, %struct.copied* %6, i32 0, i32 0, !dbg !122
  store i32 1, i32* %17, align 4, !dbg !123
  %18 = bitcast %struct.copied* %7 to i8*, !dbg !124
  %19 = bitcast %struct.copied* %6 to i8*, !dbg !124
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %18, i8* align 4 %19, i64 16, i1 false), !dbg !124
  %20 = load %struct.allocated*, %struct.allocated** %2, align 8, !dbg !125
  %21 = getelementptr inbounds %struct.allocated, %struct.allocated* %20, i32 0, i32 0, !dbg !126
  %22 = load i32, i32* %21, align 4, !dbg !126
  %23 = load %struct.many*, %struct.many** %3, align 8, !dbg !127
  %24 = getelementptr inbounds %struct.many, %struct.many* %23, i64 1, !dbg !127
  %25 = getelementptr inbounds %struct.many, %struct.many* %24, i32 0, i32 0, !dbg !128
  %26 = load i32, i32* %25, align 4, !dbg !128
  %27 = add i32 %22, %26, !dbg !129
  %28 = zext i32 %27 to i64, !dbg !125
  %29 = load %struct.as_in_c*, %struct.as_in_c** %4, align 8, !dbg !130
  %30 = getelementptr inbounds %struct.as_in_c, %struct.as_in_c* %29, i32 0, i32 1, !dbg !131
  %31 = load i64, i64* %30, align 8, !dbg !131
  %32 = add nsw i64 %28, %31, !dbg !132
  %33 = trunc i64 %32 to i32, !dbg !125
  ret i32 %33, !dbg !133
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

attributes #0 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 9, type: !17, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{}
!5 = !{!6, !8}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!10 = !{!11, !0}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "heap", scope: !2, file: !3, line: 8, type: !13, isLocal: true, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 4096, elements: !15)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !{!16}
!16 = !DISubrange(count: 64)
!17 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!18 = !{i32 7, !"Dwarf Version", i32 4}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 7, !"PIC Level", i32 1}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 13.0.1-11+b2"}
!24 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 11, type: !25, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!25 = !DISubroutineType(types: !26)
!26 = !{!27, !17}
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!28 = !DILocalVariable(name: "size", arg: 1, scope: !24, file: !3, line: 11, type: !17)
!29 = !DILocation(line: 11, column: 28, scope: !24)
!30 = !DILocation(line: 13, column: 10, scope: !24)
!31 = !DILocation(line: 13, column: 7, scope: !24)
!32 = !DILocation(line: 14, column: 24, scope: !24)
!33 = !DILocation(line: 14, column: 22, scope: !24)
!34 = !DILocation(line: 14, column: 31, scope: !24)
!35 = !DILocation(line: 14, column: 29, scope: !24)
!36 = !DILocation(line: 14, column: 2, scope: !24)
!37 = distinct !DISubprogram(name: "memcpy", scope: !3, file: !3, line: 17, type: !38, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!38 = !DISubroutineType(types: !39)
!39 = !{!27, !27, !40, !17}
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!42 = !DILocalVariable(name: "to", arg: 1, scope: !37, file: !3, line: 17, type: !27)
!43 = !DILocation(line: 17, column: 20, scope: !37)
!44 = !DILocalVariable(name: "from", arg: 2, scope: !37, file: !3, line: 17, type: !40)
!45 = !DILocation(line: 17, column: 36, scope: !37)
!46 = !DILocalVariable(name: "size", arg: 3, scope: !37, file: !3, line: 17, type: !17)
!47 = !DILocation(line: 17, column: 56, scope: !37)
!48 = !DILocation(line: 19, column: 2, scope: !37)
!49 = !DILocation(line: 19, column: 13, scope: !37)
!50 = !DILocation(line: 20, column: 39, scope: !37)
!51 = !DILocation(line: 20, column: 45, scope: !37)
!52 = !DILocation(line: 20, column: 24, scope: !37)
!53 = !DILocation(line: 20, column: 12, scope: !37)
!54 = !DILocation(line: 20, column: 16, scope: !37)
!55 = !DILocation(line: 20, column: 3, scope: !37)
!56 = !DILocation(line: 20, column: 22, scope: !37)
!57 = distinct !{!57, !48, !58, !59}
!58 = !DILocation(line: 20, column: 49, scope: !37)
!59 = !{!"llvm.loop.mustprogress"}
!60 = !DILocation(line: 21, column: 9, scope: !37)
!61 = !DILocation(line: 21, column: 2, scope: !37)
!62 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 24, type: !63, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!63 = !DISubroutineType(types: !64)
!64 = !{!65}
!65 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!66 = !DILocalVariable(name: "count", scope: !62, file: !3, line: 26, type: !17)
!67 = !DILocation(line: 26, column: 16, scope: !62)
!68 = !DILocalVariable(name: "one", scope: !62, file: !3, line: 27, type: !69)
!69 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !70, size: 64)
!70 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "allocated", file: !3, line: 2, size: 128, elements: !71)
!71 = !{!72, !73}
!72 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !70, file: !3, line: 2, baseType: !65, size: 32)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !70, file: !3, line: 2, baseType: !74, size: 96, offset: 32)
!74 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 96, elements: !75)
!75 = !{!76}
!76 = !DISubrange(count: 12)
!77 = !DILocation(line: 27, column: 20, scope: !62)
!78 = !DILocation(line: 27, column: 26, scope: !62)
!79 = !DILocalVariable(name: "several", scope: !62, file: !3, line: 28, type: !80)
!80 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !81, size: 64)
!81 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "many", file: !3, line: 3, size: 128, elements: !82)
!82 = !{!83, !85}
!83 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !81, file: !3, line: 3, baseType: !84, size: 32)
!84 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "counts", scope: !81, file: !3, line: 3, baseType: !86, size: 96, offset: 32)
!86 = !DICompositeType(tag: DW_TAG_array_type, baseType: !87, size: 96, elements: !88)
!87 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!88 = !{!89}
!89 = !DISubrange(count: 6)
!90 = !DILocation(line: 28, column: 15, scope: !62)
!91 = !DILocation(line: 28, column: 32, scope: !62)
!92 = !DILocation(line: 28, column: 38, scope: !62)
!93 = !DILocation(line: 28, column: 25, scope: !62)
!94 = !DILocalVariable(name: "fine", scope: !62, file: !3, line: 29, type: !95)
!95 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !96, size: 64)
!96 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "as_in_c", file: !3, line: 6, size: 128, elements: !97)
!97 = !{!98, !99}
!98 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !96, file: !3, line: 6, baseType: !14, size: 64)
!99 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !96, file: !3, line: 6, baseType: !14, size: 64, offset: 64)
!100 = !DILocation(line: 29, column: 18, scope: !62)
!101 = !DILocation(line: 29, column: 25, scope: !62)
!102 = !DILocalVariable(name: "local", scope: !62, file: !3, line: 30, type: !103)
!103 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "only_declared", file: !3, line: 5, size: 128, elements: !104)
!104 = !{!105, !106, !107}
!105 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !103, file: !3, line: 5, baseType: !87, size: 16)
!106 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !103, file: !3, line: 5, baseType: !74, size: 96, offset: 16)
!107 = !DIDerivedType(tag: DW_TAG_member, name: "more", scope: !103, file: !3, line: 5, baseType: !87, size: 16, offset: 112)
!108 = !DILocation(line: 30, column: 23, scope: !62)
!109 = !DILocalVariable(name: "first", scope: !62, file: !3, line: 31, type: !110)
!110 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "copied", file: !3, line: 4, size: 128, elements: !111)
!111 = !{!112, !113}
!112 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !110, file: !3, line: 4, baseType: !65, size: 32)
!113 = !DIDerivedType(tag: DW_TAG_member, name: "values", scope: !110, file: !3, line: 4, baseType: !114, size: 96, offset: 32)
!114 = !DICompositeType(tag: DW_TAG_array_type, baseType: !65, size: 96, elements: !115)
!115 = !{!116}
!116 = !DISubrange(count: 3)
!117 = !DILocation(line: 31, column: 16, scope: !62)
!118 = !DILocalVariable(name: "second", scope: !62, file: !3, line: 31, type: !110)
!119 = !DILocation(line: 31, column: 23, scope: !62)
!120 = !DILocation(line: 32, column: 19, scope: !62)
!121 = !DILocation(line: 32, column: 24, scope: !62)
!122 = !DILocation(line: 32, column: 8, scope: !62)
!123 = !DILocation(line: 32, column: 11, scope: !62)
!124 = !DILocation(line: 33, column: 11, scope: !62)
!125 = !DILocation(line: 34, column: 9, scope: !62)
!126 = !DILocation(line: 34, column: 14, scope: !62)
!127 = !DILocation(line: 34, column: 19, scope: !62)
!128 = !DILocation(line: 34, column: 30, scope: !62)
!129 = !DILocation(line: 34, column: 17, scope: !62)
!130 = !DILocation(line: 34, column: 35, scope: !62)
!131 = !DILocation(line: 34, column: 41, scope: !62)
!132 = !DILocation(line: 34, column: 33, scope: !62)
!133 = !DILocation(line: 34, column: 2, scope: !62)
