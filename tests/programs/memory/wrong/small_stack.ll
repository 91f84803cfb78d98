; ModuleID = 'small_stack.c'
source_filename = "small_stack.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@parked = global i64 0, align 8, !dbg !0
@.str = private unnamed_addr constant [6 x i8] c"depth\00", align 1
@stack = global [256 x i64] zeroinitializer, align 8, !dbg !13
@below = global [256 x i64] zeroinitializer, align 8, !dbg !8
@above = global [256 x i64] zeroinitializer, align 8, !dbg !15

; Function Attrs: naked noinline nounwind optnone
define void @yield() #0 !dbg !24 {
  call void asm sideeffect "[ $$rt\0A[ $$fp\0A[ $$m5\0A[ $$t0\0A[ $$t1\0A[ $$t2\0A[ $$t3\0A[ $$t4\0A[ $$t5\0A[ $$t6\0A[ $$t7\0A[ $$t8\0A[ $$t9\0A[ $$ta\0A[ $$tb\0A[ $$tc\0A[ $$td\0A[ $$te\0A[ $$tf\0A[parked] -> $$k0\0A$$sp -> [parked]\0A$$k0 -> $$sp\0A] $$tf\0A] $$te\0A] $$td\0A] $$tc\0A] $$tb\0A] $$ta\0A] $$t9\0A] $$t8\0A] $$t7\0A] $$t6\0A] $$t5\0A] $$t4\0A] $$t3\0A] $$t2\0A] $$t1\0A] $$t0\0A] $$m5\0A] $$fp\0A] $$rt\0A: $$rt", "~{$1}"() #3, !dbg !27, !srcloc !28
  unreachable, !dbg !29
}

; Function Attrs: noinline nounwind optnone
define void @spawn(void ()* %0, i64* %1, i64 signext %2) #1 !dbg !30 {
  %4 = alloca void ()*, align 8
  %5 = alloca i64*, align 8
  %6 = alloca i64, align 8
  store void ()* %0, void ()** %4, align 8
  call void @llvm.dbg.declare(metadata void ()** %4, metadata !35, metadata !DIExpression()), !dbg !36
  store i64* %1, i64** %5, align 8
  call void @llvm.dbg.declare(metadata i64** %5, metadata !37, metadata !DIExpression()), !dbg !38
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !39, metadata !DIExpression()), !dbg !40
  %7 = load void ()*, void ()** %4, align 8, !dbg !41
  %8 = ptrtoint void ()* %7 to i64, !dbg !42
  %9 = load i64*, i64** %5, align 8, !dbg !43
  %10 = load i64, i64* %6, align 8, !dbg !44
  %11 = sub nsw i64 %10, 1, !dbg !45
  %12 = getelementptr inbounds i64, i64* %9, i64 %11, !dbg !43
  store i64 %8, i64* %12, align 8, !dbg !46
  %13 = load i64*, i64** %5, align 8, !dbg !47
  %14 = load i64, i64* %6, align 8, !dbg !48
  %15 = sub nsw i64 %14, 19, !dbg !49
  %16 = getelementptr inbounds i64, i64* %13, i64 %15, !dbg !47
  %17 = ptrtoint i64* %16 to i64, !dbg !50
  store i64 %17, i64* @parked, align 8, !dbg !51
  ret void, !dbg !52
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #2

; Function Attrs: noinline nounwind optnone
define i64 @depth(i64 signext %0) #1 !dbg !53 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !56, metadata !DIExpression()), !dbg !57
  %3 = load i64, i64* %2, align 8, !dbg !58
  %4 = icmp ne i64 %3, 0, !dbg !58
  br i1 %4, label %5, label %10, !dbg !58

5:                                                ; preds = %1
  %6 = load i64, i64* %2, align 8, !dbg !59
  %7 = sub nsw i64 %6, 1, !dbg !60
  %8 = call i64 @depth(i64 signext %7) #4, !dbg !61
  %9 = add nsw i64 1, %8, !dbg !62
  br label %11, !dbg !58

10:                                               ; preds = %1
  br label %11, !dbg !58

11:                                               ; preds = %10, %5
  %12 = phi i64 [ %9, %5 ], [ 0, %10 ], !dbg !58
  ret i64 %12, !dbg !63
}

; Function Attrs: noinline nounwind optnone
define void @task() #1 !dbg !64 {
  %1 = call i64 @depth(i64 signext 2) #4, !dbg !65
  call void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i64 signext %1) #4, !dbg !66
  call void @yield() #4, !dbg !67
  %2 = call i64 @depth(i64 signext 20) #4, !dbg !68
  call void asm sideeffect "<halt>", "~{$1}"() #3, !dbg !69, !srcloc !70
  ret void, !dbg !71
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #1 !dbg !72 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !79, metadata !DIExpression()), !dbg !80
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !81, metadata !DIExpression()), !dbg !82
  br label %5, !dbg !83

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !84
  %7 = load i8, i8* %6, align 1, !dbg !85
  %8 = icmp ne i8 %7, 0, !dbg !83
  br i1 %8, label %9, label %14, !dbg !83

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !86
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !86
  store i8* %11, i8** %3, align 8, !dbg !86
  %12 = load i8, i8* %10, align 1, !dbg !87
  %13 = sext i8 %12 to i64, !dbg !87
  call void @put_char(i64 signext %13) #4, !dbg !88
  br label %5, !dbg !83, !llvm.loop !89

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #4, !dbg !92
  %15 = load i64, i64* %4, align 8, !dbg !93
  call void @put_dec(i64 signext %15) #4, !dbg !94
  call void @put_char(i64 signext 10) #4, !dbg !95
  ret void, !dbg !96
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #1 !dbg !97 {
  call void @spawn(void ()* @task, i64* getelementptr inbounds ([256 x i64], [256 x i64]* @stack, i64 0, i64 0), i64 signext 256) #4, !dbg !101
  call void @yield() #4, !dbg !102
  call void @yield() #4, !dbg !103
  ret i32 0, !dbg !104
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #1 !dbg !105 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !108, metadata !DIExpression()), !dbg !109
  %3 = load i64, i64* %2, align 8, !dbg !110
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !111, !srcloc !112
  ret void, !dbg !113
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #1 !dbg !114 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !115, metadata !DIExpression()), !dbg !116
  %3 = load i64, i64* %2, align 8, !dbg !117
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !118, !srcloc !119
  ret void, !dbg !120
}

attributes #0 = { naked noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "parked", scope: !2, file: !17, line: 2, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "small_stack.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !{!0, !8, !13, !15}
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "below", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!10 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 16384, elements: !11)
!11 = !{!12}
!12 = !DISubrange(count: 256)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "stack", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "above", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!17 = !DIFile(filename: "./tasks.h", directory: ".")
!18 = !{i32 7, !"Dwarf Version", i32 4}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 7, !"PIC Level", i32 1}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 13.0.1-11+b2"}
!24 = distinct !DISubprogram(name: "yield", scope: !17, file: !17, line: 4, type: !25, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!25 = !DISubroutineType(types: !26)
!26 = !{null}
!27 = !DILocation(line: 6, column: 2, scope: !24)
!28 = !{i64 12275, i64 12283, i64 12290, i64 12297, i64 12304, i64 12311, i64 12318, i64 12325, i64 12332, i64 12339, i64 12346, i64 12374, i64 12381, i64 12388, i64 12395, i64 12402, i64 12409, i64 12416, i64 12423, i64 12451, i64 12468, i64 12485, i64 12518, i64 12525, i64 12532, i64 12539, i64 12546, i64 12553, i64 12560, i64 12567, i64 12595, i64 12602, i64 12609, i64 12616, i64 12623, i64 12630, i64 12637, i64 12644, i64 12651, i64 12658, i64 12665, i64 12672}
!29 = !DILocation(line: 11, column: 1, scope: !24)
!30 = distinct !DISubprogram(name: "spawn", scope: !17, file: !17, line: 13, type: !31, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!31 = !DISubroutineType(types: !32)
!32 = !{null, !33, !34, !6}
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!35 = !DILocalVariable(name: "task", arg: 1, scope: !30, file: !17, line: 13, type: !33)
!36 = !DILocation(line: 13, column: 19, scope: !30)
!37 = !DILocalVariable(name: "stack", arg: 2, scope: !30, file: !17, line: 13, type: !34)
!38 = !DILocation(line: 13, column: 38, scope: !30)
!39 = !DILocalVariable(name: "words", arg: 3, scope: !30, file: !17, line: 13, type: !6)
!40 = !DILocation(line: 13, column: 50, scope: !30)
!41 = !DILocation(line: 15, column: 28, scope: !30)
!42 = !DILocation(line: 15, column: 21, scope: !30)
!43 = !DILocation(line: 15, column: 2, scope: !30)
!44 = !DILocation(line: 15, column: 8, scope: !30)
!45 = !DILocation(line: 15, column: 14, scope: !30)
!46 = !DILocation(line: 15, column: 19, scope: !30)
!47 = !DILocation(line: 16, column: 19, scope: !30)
!48 = !DILocation(line: 16, column: 25, scope: !30)
!49 = !DILocation(line: 16, column: 31, scope: !30)
!50 = !DILocation(line: 16, column: 11, scope: !30)
!51 = !DILocation(line: 16, column: 9, scope: !30)
!52 = !DILocation(line: 17, column: 1, scope: !30)
!53 = distinct !DISubprogram(name: "depth", scope: !3, file: !3, line: 7, type: !54, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!54 = !DISubroutineType(types: !55)
!55 = !{!6, !6}
!56 = !DILocalVariable(name: "n", arg: 1, scope: !53, file: !3, line: 7, type: !6)
!57 = !DILocation(line: 7, column: 17, scope: !53)
!58 = !DILocation(line: 7, column: 29, scope: !53)
!59 = !DILocation(line: 7, column: 43, scope: !53)
!60 = !DILocation(line: 7, column: 45, scope: !53)
!61 = !DILocation(line: 7, column: 37, scope: !53)
!62 = !DILocation(line: 7, column: 35, scope: !53)
!63 = !DILocation(line: 7, column: 22, scope: !53)
!64 = distinct !DISubprogram(name: "task", scope: !3, file: !3, line: 9, type: !25, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!65 = !DILocation(line: 11, column: 16, scope: !64)
!66 = !DILocation(line: 11, column: 2, scope: !64)
!67 = !DILocation(line: 12, column: 2, scope: !64)
!68 = !DILocation(line: 13, column: 2, scope: !64)
!69 = !DILocation(line: 14, column: 2, scope: !64)
!70 = !{i64 296}
!71 = !DILocation(line: 15, column: 1, scope: !64)
!72 = distinct !DISubprogram(name: "show", scope: !73, file: !73, line: 5, type: !74, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!73 = !DIFile(filename: "./out.h", directory: ".")
!74 = !DISubroutineType(types: !75)
!75 = !{null, !76, !6}
!76 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !77, size: 64)
!77 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !78)
!78 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!79 = !DILocalVariable(name: "label", arg: 1, scope: !72, file: !73, line: 5, type: !76)
!80 = !DILocation(line: 5, column: 30, scope: !72)
!81 = !DILocalVariable(name: "v", arg: 2, scope: !72, file: !73, line: 5, type: !6)
!82 = !DILocation(line: 5, column: 42, scope: !72)
!83 = !DILocation(line: 7, column: 2, scope: !72)
!84 = !DILocation(line: 7, column: 10, scope: !72)
!85 = !DILocation(line: 7, column: 9, scope: !72)
!86 = !DILocation(line: 8, column: 18, scope: !72)
!87 = !DILocation(line: 8, column: 12, scope: !72)
!88 = !DILocation(line: 8, column: 3, scope: !72)
!89 = distinct !{!89, !83, !90, !91}
!90 = !DILocation(line: 8, column: 20, scope: !72)
!91 = !{!"llvm.loop.mustprogress"}
!92 = !DILocation(line: 9, column: 2, scope: !72)
!93 = !DILocation(line: 10, column: 10, scope: !72)
!94 = !DILocation(line: 10, column: 2, scope: !72)
!95 = !DILocation(line: 11, column: 2, scope: !72)
!96 = !DILocation(line: 12, column: 1, scope: !72)
!97 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !98, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!98 = !DISubroutineType(types: !99)
!99 = !{!100}
!100 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!101 = !DILocation(line: 19, column: 2, scope: !97)
!102 = !DILocation(line: 20, column: 2, scope: !97)
!103 = !DILocation(line: 21, column: 2, scope: !97)
!104 = !DILocation(line: 22, column: 2, scope: !97)
!105 = distinct !DISubprogram(name: "put_char", scope: !73, file: !73, line: 2, type: !106, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!106 = !DISubroutineType(types: !107)
!107 = !{null, !6}
!108 = !DILocalVariable(name: "c", arg: 1, scope: !105, file: !73, line: 2, type: !6)
!109 = !DILocation(line: 2, column: 27, scope: !105)
!110 = !DILocation(line: 2, column: 67, scope: !105)
!111 = !DILocation(line: 2, column: 32, scope: !105)
!112 = !{i64 11880}
!113 = !DILocation(line: 2, column: 72, scope: !105)
!114 = distinct !DISubprogram(name: "put_dec", scope: !73, file: !73, line: 3, type: !106, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!115 = !DILocalVariable(name: "v", arg: 1, scope: !114, file: !73, line: 3, type: !6)
!116 = !DILocation(line: 3, column: 26, scope: !114)
!117 = !DILocation(line: 3, column: 66, scope: !114)
!118 = !DILocation(line: 3, column: 31, scope: !114)
!119 = !{i64 11952}
!120 = !DILocation(line: 3, column: 71, scope: !114)
