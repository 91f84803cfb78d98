; ModuleID = 'guarded.c'
source_filename = "guarded.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.maybe = type { i64, i64 }

@.str = private unnamed_addr constant [5 x i8] c"best\00", align 1

; Function Attrs: noinline nounwind optnone
define void @find(%struct.maybe* %0, i64 signext %1) #0 !dbg !9 {
  %3 = alloca %struct.maybe*, align 8
  %4 = alloca i64, align 8
  store %struct.maybe* %0, %struct.maybe** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.maybe** %3, metadata !18, metadata !DIExpression()), !dbg !19
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !20, metadata !DIExpression()), !dbg !21
  %5 = load i64, i64* %4, align 8, !dbg !22
  %6 = srem i64 %5, 2, !dbg !23
  %7 = load %struct.maybe*, %struct.maybe** %3, align 8, !dbg !24
  %8 = getelementptr inbounds %struct.maybe, %struct.maybe* %7, i32 0, i32 0, !dbg !25
  store i64 %6, i64* %8, align 8, !dbg !26
  %9 = load %struct.maybe*, %struct.maybe** %3, align 8, !dbg !27
  %10 = getelementptr inbounds %struct.maybe, %struct.maybe* %9, i32 0, i32 0, !dbg !29
  %11 = load i64, i64* %10, align 8, !dbg !29
  %12 = icmp ne i64 %11, 0, !dbg !27
  br i1 %12, label %13, label %17, !dbg !30

13:                                               ; preds = %2
  %14 = load i64, i64* %4, align 8, !dbg !31
  %15 = load %struct.maybe*, %struct.maybe** %3, align 8, !dbg !32
  %16 = getelementptr inbounds %struct.maybe, %struct.maybe* %15, i32 0, i32 1, !dbg !33
  store i64 %14, i64* %16, align 8, !dbg !34
  br label %17, !dbg !32

17:                                               ; preds = %13, %2
  ret void, !dbg !35
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !36 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.maybe, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !40, metadata !DIExpression()), !dbg !41
  call void @llvm.dbg.declare(metadata i64* %2, metadata !42, metadata !DIExpression()), !dbg !43
  store i64 0, i64* %2, align 8, !dbg !43
  call void @llvm.dbg.declare(metadata i64* %3, metadata !44, metadata !DIExpression()), !dbg !46
  store i64 0, i64* %3, align 8, !dbg !46
  br label %5, !dbg !47

5:                                                ; preds = %31, %0
  %6 = load i64, i64* %3, align 8, !dbg !48
  %7 = icmp slt i64 %6, 4, !dbg !50
  br i1 %7, label %8, label %34, !dbg !51

8:                                                ; preds = %5
  call void @llvm.dbg.declare(metadata %struct.maybe* %4, metadata !52, metadata !DIExpression()), !dbg !54
  %9 = load i64, i64* %3, align 8, !dbg !55
  call void @find(%struct.maybe* %4, i64 signext %9) #2, !dbg !56
  %10 = getelementptr inbounds %struct.maybe, %struct.maybe* %4, i32 0, i32 0, !dbg !57
  %11 = load i64, i64* %10, align 8, !dbg !57
  %12 = getelementptr inbounds %struct.maybe, %struct.maybe* %4, i32 0, i32 1, !dbg !59
  %13 = load i64, i64* %12, align 8, !dbg !59
  %14 = icmp sgt i64 %13, 0, !dbg !60
  %15 = zext i1 %14 to i32, !dbg !60
  %16 = sext i32 %15 to i64, !dbg !61
  %17 = and i64 %11, %16, !dbg !62
  %18 = icmp ne i64 %17, 0, !dbg !62
  br i1 %18, label %19, label %30, !dbg !63

19:                                               ; preds = %8
  %20 = load i64, i64* %2, align 8, !dbg !64
  %21 = icmp ne i64 %20, 0, !dbg !64
  br i1 %21, label %22, label %27, !dbg !65

22:                                               ; preds = %19
  %23 = getelementptr inbounds %struct.maybe, %struct.maybe* %4, i32 0, i32 1, !dbg !66
  %24 = load i64, i64* %23, align 8, !dbg !66
  %25 = load i64, i64* %1, align 8, !dbg !67
  %26 = icmp sgt i64 %24, %25, !dbg !68
  br i1 %26, label %27, label %30, !dbg !69

27:                                               ; preds = %22, %19
  %28 = getelementptr inbounds %struct.maybe, %struct.maybe* %4, i32 0, i32 1, !dbg !70
  %29 = load i64, i64* %28, align 8, !dbg !70
  store i64 %29, i64* %1, align 8, !dbg !72
  store i64 1, i64* %2, align 8, !dbg !73
  br label %30, !dbg !74

30:                                               ; preds = %27, %22, %8
  br label %31, !dbg !75

31:                                               ; preds = %30
  %32 = load i64, i64* %3, align 8, !dbg !76
  %33 = add nsw i64 %32, 1, !dbg !76
  store i64 %33, i64* %3, align 8, !dbg !76
  br label %5, !dbg !77, !llvm.loop !78

34:                                               ; preds = %5
  %35 = load i64, i64* %1, align 8, !dbg !81
  call void @show(i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i64 signext %35) #2, !dbg !82
  ret i32 0, !dbg !83
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !84 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !91, metadata !DIExpression()), !dbg !92
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !93, metadata !DIExpression()), !dbg !94
  br label %5, !dbg !95

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !96
  %7 = load i8, i8* %6, align 1, !dbg !97
  %8 = icmp ne i8 %7, 0, !dbg !95
  br i1 %8, label %9, label %14, !dbg !95

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !98
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !98
  store i8* %11, i8** %3, align 8, !dbg !98
  %12 = load i8, i8* %10, align 1, !dbg !99
  %13 = sext i8 %12 to i64, !dbg !99
  call void @put_char(i64 signext %13) #2, !dbg !100
  br label %5, !dbg !95, !llvm.loop !101

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !103
  %15 = load i64, i64* %4, align 8, !dbg !104
  call void @put_dec(i64 signext %15) #2, !dbg !105
  call void @put_char(i64 signext 10) #2, !dbg !106
  ret void, !dbg !107
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !108 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !111, metadata !DIExpression()), !dbg !112
  %3 = load i64, i64* %2, align 8, !dbg !113
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !114, !srcloc !115
  ret void, !dbg !116
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !117 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !118, metadata !DIExpression()), !dbg !119
  %3 = load i64, i64* %2, align 8, !dbg !120
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !121, !srcloc !122
  ret void, !dbg !123
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6, !7}
!llvm.ident = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "guarded.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{i32 7, !"frame-pointer", i32 2}
!8 = !{!"Debian clang version 13.0.1-11+b2"}
!9 = distinct !DISubprogram(name: "find", scope: !1, file: !1, line: 6, type: !10, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!10 = !DISubroutineType(types: !11)
!11 = !{null, !12, !16}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "maybe", file: !1, line: 4, size: 128, elements: !14)
!14 = !{!15, !17}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "has", scope: !13, file: !1, line: 4, baseType: !16, size: 64)
!16 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !13, file: !1, line: 4, baseType: !16, size: 64, offset: 64)
!18 = !DILocalVariable(name: "result", arg: 1, scope: !9, file: !1, line: 6, type: !12)
!19 = !DILocation(line: 6, column: 25, scope: !9)
!20 = !DILocalVariable(name: "key", arg: 2, scope: !9, file: !1, line: 6, type: !16)
!21 = !DILocation(line: 6, column: 38, scope: !9)
!22 = !DILocation(line: 8, column: 16, scope: !9)
!23 = !DILocation(line: 8, column: 20, scope: !9)
!24 = !DILocation(line: 8, column: 2, scope: !9)
!25 = !DILocation(line: 8, column: 10, scope: !9)
!26 = !DILocation(line: 8, column: 14, scope: !9)
!27 = !DILocation(line: 9, column: 6, scope: !28)
!28 = distinct !DILexicalBlock(scope: !9, file: !1, line: 9, column: 6)
!29 = !DILocation(line: 9, column: 14, scope: !28)
!30 = !DILocation(line: 9, column: 6, scope: !9)
!31 = !DILocation(line: 10, column: 19, scope: !28)
!32 = !DILocation(line: 10, column: 3, scope: !28)
!33 = !DILocation(line: 10, column: 11, scope: !28)
!34 = !DILocation(line: 10, column: 17, scope: !28)
!35 = !DILocation(line: 11, column: 1, scope: !9)
!36 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 13, type: !37, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!37 = !DISubroutineType(types: !38)
!38 = !{!39}
!39 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!40 = !DILocalVariable(name: "best", scope: !36, file: !1, line: 15, type: !16)
!41 = !DILocation(line: 15, column: 7, scope: !36)
!42 = !DILocalVariable(name: "has_best", scope: !36, file: !1, line: 15, type: !16)
!43 = !DILocation(line: 15, column: 13, scope: !36)
!44 = !DILocalVariable(name: "key", scope: !45, file: !1, line: 16, type: !16)
!45 = distinct !DILexicalBlock(scope: !36, file: !1, line: 16, column: 2)
!46 = !DILocation(line: 16, column: 12, scope: !45)
!47 = !DILocation(line: 16, column: 7, scope: !45)
!48 = !DILocation(line: 16, column: 21, scope: !49)
!49 = distinct !DILexicalBlock(scope: !45, file: !1, line: 16, column: 2)
!50 = !DILocation(line: 16, column: 25, scope: !49)
!51 = !DILocation(line: 16, column: 2, scope: !45)
!52 = !DILocalVariable(name: "found", scope: !53, file: !1, line: 17, type: !13)
!53 = distinct !DILexicalBlock(scope: !49, file: !1, line: 16, column: 37)
!54 = !DILocation(line: 17, column: 16, scope: !53)
!55 = !DILocation(line: 18, column: 16, scope: !53)
!56 = !DILocation(line: 18, column: 3, scope: !53)
!57 = !DILocation(line: 19, column: 13, scope: !58)
!58 = distinct !DILexicalBlock(scope: !53, file: !1, line: 19, column: 7)
!59 = !DILocation(line: 19, column: 26, scope: !58)
!60 = !DILocation(line: 19, column: 32, scope: !58)
!61 = !DILocation(line: 19, column: 19, scope: !58)
!62 = !DILocation(line: 19, column: 17, scope: !58)
!63 = !DILocation(line: 19, column: 37, scope: !58)
!64 = !DILocation(line: 19, column: 42, scope: !58)
!65 = !DILocation(line: 19, column: 51, scope: !58)
!66 = !DILocation(line: 19, column: 60, scope: !58)
!67 = !DILocation(line: 19, column: 68, scope: !58)
!68 = !DILocation(line: 19, column: 66, scope: !58)
!69 = !DILocation(line: 19, column: 7, scope: !53)
!70 = !DILocation(line: 20, column: 17, scope: !71)
!71 = distinct !DILexicalBlock(scope: !58, file: !1, line: 19, column: 75)
!72 = !DILocation(line: 20, column: 9, scope: !71)
!73 = !DILocation(line: 21, column: 13, scope: !71)
!74 = !DILocation(line: 22, column: 3, scope: !71)
!75 = !DILocation(line: 23, column: 2, scope: !53)
!76 = !DILocation(line: 16, column: 33, scope: !49)
!77 = !DILocation(line: 16, column: 2, scope: !49)
!78 = distinct !{!78, !51, !79, !80}
!79 = !DILocation(line: 23, column: 2, scope: !45)
!80 = !{!"llvm.loop.mustprogress"}
!81 = !DILocation(line: 24, column: 15, scope: !36)
!82 = !DILocation(line: 24, column: 2, scope: !36)
!83 = !DILocation(line: 25, column: 2, scope: !36)
!84 = distinct !DISubprogram(name: "show", scope: !85, file: !85, line: 5, type: !86, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!85 = !DIFile(filename: "./out.h", directory: ".")
!86 = !DISubroutineType(types: !87)
!87 = !{null, !88, !16}
!88 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !89, size: 64)
!89 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !90)
!90 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!91 = !DILocalVariable(name: "label", arg: 1, scope: !84, file: !85, line: 5, type: !88)
!92 = !DILocation(line: 5, column: 30, scope: !84)
!93 = !DILocalVariable(name: "v", arg: 2, scope: !84, file: !85, line: 5, type: !16)
!94 = !DILocation(line: 5, column: 42, scope: !84)
!95 = !DILocation(line: 7, column: 2, scope: !84)
!96 = !DILocation(line: 7, column: 10, scope: !84)
!97 = !DILocation(line: 7, column: 9, scope: !84)
!98 = !DILocation(line: 8, column: 18, scope: !84)
!99 = !DILocation(line: 8, column: 12, scope: !84)
!100 = !DILocation(line: 8, column: 3, scope: !84)
!101 = distinct !{!101, !95, !102, !80}
!102 = !DILocation(line: 8, column: 20, scope: !84)
!103 = !DILocation(line: 9, column: 2, scope: !84)
!104 = !DILocation(line: 10, column: 10, scope: !84)
!105 = !DILocation(line: 10, column: 2, scope: !84)
!106 = !DILocation(line: 11, column: 2, scope: !84)
!107 = !DILocation(line: 12, column: 1, scope: !84)
!108 = distinct !DISubprogram(name: "put_char", scope: !85, file: !85, line: 2, type: !109, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!109 = !DISubroutineType(types: !110)
!110 = !{null, !16}
!111 = !DILocalVariable(name: "c", arg: 1, scope: !108, file: !85, line: 2, type: !16)
!112 = !DILocation(line: 2, column: 27, scope: !108)
!113 = !DILocation(line: 2, column: 67, scope: !108)
!114 = !DILocation(line: 2, column: 32, scope: !108)
!115 = !{i64 12035}
!116 = !DILocation(line: 2, column: 72, scope: !108)
!117 = distinct !DISubprogram(name: "put_dec", scope: !85, file: !85, line: 3, type: !109, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!118 = !DILocalVariable(name: "v", arg: 1, scope: !117, file: !85, line: 3, type: !16)
!119 = !DILocation(line: 3, column: 26, scope: !117)
!120 = !DILocation(line: 3, column: 66, scope: !117)
!121 = !DILocation(line: 3, column: 31, scope: !117)
!122 = !{i64 12107}
!123 = !DILocation(line: 3, column: 71, scope: !117)
