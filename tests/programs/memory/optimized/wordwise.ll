; ModuleID = '../right/wordwise.c'
source_filename = "../right/wordwise.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = local_unnamed_addr global %struct.header* null, align 8, !dbg !0
@arena_used = local_unnamed_addr global i64 0, align 8, !dbg !25
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !19
@.str = private unnamed_addr constant [7 x i8] c"length\00", align 1

; Function Attrs: nofree noinline norecurse nosync nounwind
define i8* @malloc(i64 zeroext %0) local_unnamed_addr #0 !dbg !32 {
  call void @llvm.dbg.value(metadata i64 %0, metadata !37, metadata !DIExpression()), !dbg !47
  %2 = add i64 %0, 7, !dbg !48
  %3 = and i64 %2, -8, !dbg !49
  call void @llvm.dbg.value(metadata i64 %3, metadata !37, metadata !DIExpression()), !dbg !47
  call void @llvm.dbg.value(metadata %struct.header** @free_list, metadata !38, metadata !DIExpression()), !dbg !50
  %4 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !51, !tbaa !52
  %5 = icmp eq %struct.header* %4, null, !dbg !56
  br i1 %5, label %26, label %6, !dbg !56

6:                                                ; preds = %1, %21
  %7 = phi i1 [ %25, %21 ], [ %5, %1 ]
  %8 = phi %struct.header* [ %24, %21 ], [ %4, %1 ]
  %9 = phi i8* [ %20, %21 ], [ undef, %1 ]
  %10 = phi %struct.header** [ %23, %21 ], [ @free_list, %1 ]
  call void @llvm.dbg.value(metadata %struct.header** %10, metadata !38, metadata !DIExpression()), !dbg !50
  call void @llvm.dbg.value(metadata %struct.header* %8, metadata !41, metadata !DIExpression()), !dbg !57
  %11 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 0, !dbg !58
  %12 = load i64, i64* %11, align 8, !dbg !58, !tbaa !60
  %13 = icmp ult i64 %12, %3, !dbg !63
  br i1 %13, label %19, label %14, !dbg !64

14:                                               ; preds = %6
  %15 = getelementptr inbounds %struct.header, %struct.header* %8, i64 0, i32 1, !dbg !65
  %16 = load %struct.header*, %struct.header** %15, align 8, !dbg !65, !tbaa !67
  store %struct.header* %16, %struct.header** %10, align 8, !dbg !68, !tbaa !52
  %17 = getelementptr inbounds %struct.header, %struct.header* %8, i64 1, !dbg !69
  %18 = bitcast %struct.header* %17 to i8*, !dbg !70
  br label %19, !dbg !71

19:                                               ; preds = %6, %14
  %20 = phi i8* [ %18, %14 ], [ %9, %6 ]
  br i1 %13, label %21, label %26

21:                                               ; preds = %19
  %22 = load %struct.header*, %struct.header** %10, align 8, !dbg !72, !tbaa !52
  %23 = getelementptr inbounds %struct.header, %struct.header* %22, i64 0, i32 1, !dbg !73
  call void @llvm.dbg.value(metadata %struct.header** %23, metadata !38, metadata !DIExpression()), !dbg !50
  %24 = load %struct.header*, %struct.header** %23, align 8, !dbg !51, !tbaa !52
  %25 = icmp eq %struct.header* %24, null, !dbg !56
  br i1 %25, label %26, label %6, !dbg !56, !llvm.loop !74

26:                                               ; preds = %19, %21, %1
  %27 = phi i1 [ %5, %1 ], [ %7, %19 ], [ %25, %21 ], !dbg !56
  %28 = phi i8* [ undef, %1 ], [ %20, %21 ], [ %20, %19 ]
  br i1 %27, label %29, label %41

29:                                               ; preds = %26
  %30 = load i64, i64* @arena_used, align 8, !dbg !78, !tbaa !80
  %31 = add i64 %3, 16, !dbg !81
  %32 = add i64 %31, %30, !dbg !82
  %33 = icmp ugt i64 %32, 8192, !dbg !83
  br i1 %33, label %41, label %34, !dbg !84

34:                                               ; preds = %29
  %35 = lshr i64 %30, 3, !dbg !85
  %36 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %35, !dbg !86
  call void @llvm.dbg.value(metadata i64* %36, metadata !44, metadata !DIExpression()), !dbg !47
  call void @llvm.dbg.value(metadata i64* %36, metadata !46, metadata !DIExpression()), !dbg !47
  %37 = add i64 %3, 16, !dbg !87
  %38 = add i64 %37, %30, !dbg !88
  store i64 %38, i64* @arena_used, align 8, !dbg !88, !tbaa !80
  store i64 %3, i64* %36, align 8, !dbg !89, !tbaa !60
  %39 = getelementptr inbounds i64, i64* %36, i64 2, !dbg !90
  %40 = bitcast i64* %39 to i8*, !dbg !91
  br label %41

41:                                               ; preds = %29, %26, %34
  %42 = phi i8* [ %40, %34 ], [ %28, %26 ], [ null, %29 ], !dbg !47
  ret i8* %42, !dbg !92
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind willreturn
define void @free(i8* %0) local_unnamed_addr #2 !dbg !93 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !97, metadata !DIExpression()), !dbg !99
  %2 = icmp eq i8* %0, null, !dbg !100
  br i1 %2, label %9, label %3, !dbg !102

3:                                                ; preds = %1
  %4 = ptrtoint i8* %0 to i64, !dbg !103
  %5 = add i64 %4, -16, !dbg !104
  %6 = inttoptr i64 %5 to %struct.header*, !dbg !105
  call void @llvm.dbg.value(metadata %struct.header* %6, metadata !98, metadata !DIExpression()), !dbg !99
  %7 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !106, !tbaa !52
  %8 = getelementptr inbounds %struct.header, %struct.header* %6, i64 0, i32 1, !dbg !107
  store %struct.header* %7, %struct.header** %8, align 8, !dbg !108, !tbaa !67
  store %struct.header* %6, %struct.header** @free_list, align 8, !dbg !109, !tbaa !52
  br label %9

9:                                                ; preds = %1, %3
  ret void, !dbg !110
}

; Function Attrs: nofree noinline norecurse nosync nounwind readonly
define i64 @length(i8* %0) local_unnamed_addr #3 !dbg !111 {
  call void @llvm.dbg.value(metadata i8* %0, metadata !115, metadata !DIExpression()), !dbg !119
  call void @llvm.dbg.value(metadata i64 72340172838076673, metadata !116, metadata !DIExpression()), !dbg !119
  %2 = bitcast i8* %0 to i64*, !dbg !120
  call void @llvm.dbg.value(metadata i64* %2, metadata !117, metadata !DIExpression()), !dbg !119
  br label %3, !dbg !121

3:                                                ; preds = %3, %1
  %4 = phi i64* [ %2, %1 ], [ %11, %3 ], !dbg !119
  call void @llvm.dbg.value(metadata i64* %4, metadata !117, metadata !DIExpression()), !dbg !119
  %5 = load i64, i64* %4, align 8, !dbg !122, !tbaa !80
  %6 = add i64 %5, -72340172838076673, !dbg !123
  %7 = and i64 %5, -9187201950435737472, !dbg !124
  %8 = xor i64 %7, -9187201950435737472, !dbg !124
  %9 = and i64 %8, %6, !dbg !125
  %10 = icmp eq i64 %9, 0, !dbg !126
  %11 = getelementptr inbounds i64, i64* %4, i64 1, !dbg !127
  call void @llvm.dbg.value(metadata i64* %11, metadata !117, metadata !DIExpression()), !dbg !119
  br i1 %10, label %3, label %12, !dbg !121, !llvm.loop !128

12:                                               ; preds = %3
  %13 = bitcast i64* %4 to i8*, !dbg !129
  call void @llvm.dbg.value(metadata i8* %13, metadata !118, metadata !DIExpression()), !dbg !119
  br label %14, !dbg !130

14:                                               ; preds = %14, %12
  %15 = phi i8* [ %13, %12 ], [ %18, %14 ], !dbg !119
  call void @llvm.dbg.value(metadata i8* %15, metadata !118, metadata !DIExpression()), !dbg !119
  %16 = load i8, i8* %15, align 1, !dbg !131, !tbaa !132
  %17 = icmp eq i8 %16, 0, !dbg !130
  %18 = getelementptr inbounds i8, i8* %15, i64 1, !dbg !133
  call void @llvm.dbg.value(metadata i8* %18, metadata !118, metadata !DIExpression()), !dbg !119
  br i1 %17, label %19, label %14, !dbg !130, !llvm.loop !134

19:                                               ; preds = %14
  %20 = ptrtoint i8* %15 to i64, !dbg !135
  %21 = ptrtoint i8* %0 to i64, !dbg !135
  %22 = sub i64 %20, %21, !dbg !135
  ret i64 %22, !dbg !136
}

; Function Attrs: noinline nounwind
define signext i32 @main() local_unnamed_addr #4 !dbg !137 {
  %1 = call i8* @malloc(i64 zeroext 11) #7, !dbg !146
  call void @llvm.dbg.value(metadata i8* %1, metadata !142, metadata !DIExpression()), !dbg !147
  call void @llvm.dbg.value(metadata i64 0, metadata !144, metadata !DIExpression()), !dbg !148
  br label %5, !dbg !149

2:                                                ; preds = %5
  %3 = getelementptr inbounds i8, i8* %1, i64 9, !dbg !150
  store i8 0, i8* %3, align 1, !dbg !151, !tbaa !132
  %4 = call i64 @length(i8* %1) #7, !dbg !152
  call fastcc void @show(i64 signext %4) #7, !dbg !153
  call void @free(i8* %1) #7, !dbg !154
  ret i32 0, !dbg !155

5:                                                ; preds = %0, %5
  %6 = phi i64 [ 0, %0 ], [ %8, %5 ]
  call void @llvm.dbg.value(metadata i64 %6, metadata !144, metadata !DIExpression()), !dbg !148
  %7 = getelementptr inbounds i8, i8* %1, i64 %6, !dbg !156
  store i8 97, i8* %7, align 1, !dbg !158, !tbaa !132
  %8 = add nuw nsw i64 %6, 1, !dbg !159
  call void @llvm.dbg.value(metadata i64 %8, metadata !144, metadata !DIExpression()), !dbg !148
  %9 = icmp eq i64 %8, 9, !dbg !160
  br i1 %9, label %2, label %5, !dbg !149, !llvm.loop !161
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @show(i64 signext %0) unnamed_addr #5 !dbg !163 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str, i64 0, i64 0), i8** %2, align 8, !tbaa !52
  call void @llvm.dbg.declare(metadata i8** %2, metadata !168, metadata !DIExpression()), !dbg !170
  store i64 %0, i64* %3, align 8, !tbaa !80
  call void @llvm.dbg.declare(metadata i64* %3, metadata !169, metadata !DIExpression()), !dbg !171
  br label %4, !dbg !172

4:                                                ; preds = %8, %1
  %5 = load i8*, i8** %2, align 8, !dbg !173, !tbaa !52
  %6 = load i8, i8* %5, align 1, !dbg !174, !tbaa !132
  %7 = icmp ne i8 %6, 0, !dbg !172
  br i1 %7, label %8, label %13, !dbg !172

8:                                                ; preds = %4
  %9 = load i8*, i8** %2, align 8, !dbg !175, !tbaa !52
  %10 = getelementptr inbounds i8, i8* %9, i32 1, !dbg !175
  store i8* %10, i8** %2, align 8, !dbg !175, !tbaa !52
  %11 = load i8, i8* %9, align 1, !dbg !176, !tbaa !132
  %12 = sext i8 %11 to i64, !dbg !176
  call fastcc void @put_char(i64 signext %12) #7, !dbg !177
  br label %4, !dbg !172, !llvm.loop !178

13:                                               ; preds = %4
  call fastcc void @put_char(i64 signext 61) #7, !dbg !180
  %14 = load i64, i64* %3, align 8, !dbg !181, !tbaa !80
  call fastcc void @put_dec(i64 signext %14) #7, !dbg !182
  call fastcc void @put_char(i64 signext 10) #7, !dbg !183
  ret void, !dbg !184
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_char(i64 signext %0) unnamed_addr #5 !dbg !185 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !80
  call void @llvm.dbg.declare(metadata i64* %2, metadata !189, metadata !DIExpression()), !dbg !190
  %3 = load i64, i64* %2, align 8, !dbg !191, !tbaa !80
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #8, !dbg !192, !srcloc !193
  ret void, !dbg !194
}

; Function Attrs: noinline nounwind optnone
define internal fastcc void @put_dec(i64 signext %0) unnamed_addr #5 !dbg !195 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8, !tbaa !80
  call void @llvm.dbg.declare(metadata i64* %2, metadata !197, metadata !DIExpression()), !dbg !198
  %3 = load i64, i64* %2, align 8, !dbg !199, !tbaa !80
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #8, !dbg !200, !srcloc !201
  ret void, !dbg !202
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #6

attributes #0 = { nofree noinline norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress nofree noinline norecurse nosync nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nofree noinline norecurse nosync nounwind readonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #4 = { noinline nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #5 = { noinline nounwind optnone "frame-pointer"="none" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #6 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !18, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "../right/wordwise.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !15}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "../right/heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !11)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !17)
!17 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!18 = !{!19, !25, !0}
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !21, isLocal: false, isDefinition: true)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !22, size: 65536, elements: !23)
!22 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!23 = !{!24}
!24 = !DISubrange(count: 1024)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!27 = !{i32 7, !"Dwarf Version", i32 4}
!28 = !{i32 2, !"Debug Info Version", i32 3}
!29 = !{i32 1, !"wchar_size", i32 4}
!30 = !{i32 7, !"PIC Level", i32 1}
!31 = !{!"Debian clang version 13.0.1-11+b2"}
!32 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !33, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !36)
!33 = !DISubroutineType(types: !34)
!34 = !{!35, !11}
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!36 = !{!37, !38, !41, !44, !46}
!37 = !DILocalVariable(name: "size", arg: 1, scope: !32, file: !8, line: 11, type: !11)
!38 = !DILocalVariable(name: "link", scope: !39, file: !8, line: 14, type: !40)
!39 = distinct !DILexicalBlock(scope: !32, file: !8, line: 14, column: 2)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!41 = !DILocalVariable(name: "found", scope: !42, file: !8, line: 15, type: !6)
!42 = distinct !DILexicalBlock(scope: !43, file: !8, line: 14, column: 72)
!43 = distinct !DILexicalBlock(scope: !39, file: !8, line: 14, column: 2)
!44 = !DILocalVariable(name: "start", scope: !32, file: !8, line: 23, type: !45)
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!46 = !DILocalVariable(name: "fresh", scope: !32, file: !8, line: 24, type: !6)
!47 = !DILocation(line: 0, scope: !32)
!48 = !DILocation(line: 13, column: 15, scope: !32)
!49 = !DILocation(line: 13, column: 24, scope: !32)
!50 = !DILocation(line: 0, scope: !39)
!51 = !DILocation(line: 14, column: 42, scope: !43)
!52 = !{!53, !53, i64 0}
!53 = !{!"any pointer", !54, i64 0}
!54 = !{!"omnipotent char", !55, i64 0}
!55 = !{!"Simple C/C++ TBAA"}
!56 = !DILocation(line: 14, column: 2, scope: !39)
!57 = !DILocation(line: 0, scope: !42)
!58 = !DILocation(line: 16, column: 14, scope: !59)
!59 = distinct !DILexicalBlock(scope: !42, file: !8, line: 16, column: 7)
!60 = !{!61, !62, i64 0}
!61 = !{!"header", !62, i64 0, !53, i64 8}
!62 = !{!"long", !54, i64 0}
!63 = !DILocation(line: 16, column: 19, scope: !59)
!64 = !DILocation(line: 16, column: 7, scope: !42)
!65 = !DILocation(line: 17, column: 19, scope: !66)
!66 = distinct !DILexicalBlock(scope: !59, file: !8, line: 16, column: 28)
!67 = !{!61, !53, i64 8}
!68 = !DILocation(line: 17, column: 10, scope: !66)
!69 = !DILocation(line: 18, column: 17, scope: !66)
!70 = !DILocation(line: 18, column: 11, scope: !66)
!71 = !DILocation(line: 18, column: 4, scope: !66)
!72 = !DILocation(line: 14, column: 58, scope: !43)
!73 = !DILocation(line: 14, column: 66, scope: !43)
!74 = distinct !{!74, !56, !75, !76, !77}
!75 = !DILocation(line: 20, column: 2, scope: !39)
!76 = !{!"llvm.loop.mustprogress"}
!77 = !{!"llvm.loop.unroll.disable"}
!78 = !DILocation(line: 21, column: 6, scope: !79)
!79 = distinct !DILexicalBlock(scope: !32, file: !8, line: 21, column: 6)
!80 = !{!62, !62, i64 0}
!81 = !DILocation(line: 21, column: 17, scope: !79)
!82 = !DILocation(line: 21, column: 22, scope: !79)
!83 = !DILocation(line: 21, column: 29, scope: !79)
!84 = !DILocation(line: 21, column: 6, scope: !32)
!85 = !DILocation(line: 23, column: 34, scope: !32)
!86 = !DILocation(line: 23, column: 17, scope: !32)
!87 = !DILocation(line: 25, column: 19, scope: !32)
!88 = !DILocation(line: 25, column: 13, scope: !32)
!89 = !DILocation(line: 26, column: 14, scope: !32)
!90 = !DILocation(line: 27, column: 15, scope: !32)
!91 = !DILocation(line: 27, column: 9, scope: !32)
!92 = !DILocation(line: 28, column: 1, scope: !32)
!93 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !94, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !96)
!94 = !DISubroutineType(types: !95)
!95 = !{null, !35}
!96 = !{!97, !98}
!97 = !DILocalVariable(name: "block", arg: 1, scope: !93, file: !8, line: 30, type: !35)
!98 = !DILocalVariable(name: "header", scope: !93, file: !8, line: 34, type: !6)
!99 = !DILocation(line: 0, scope: !93)
!100 = !DILocation(line: 32, column: 7, scope: !101)
!101 = distinct !DILexicalBlock(scope: !93, file: !8, line: 32, column: 6)
!102 = !DILocation(line: 32, column: 6, scope: !93)
!103 = !DILocation(line: 34, column: 45, scope: !93)
!104 = !DILocation(line: 34, column: 67, scope: !93)
!105 = !DILocation(line: 34, column: 26, scope: !93)
!106 = !DILocation(line: 35, column: 17, scope: !93)
!107 = !DILocation(line: 35, column: 10, scope: !93)
!108 = !DILocation(line: 35, column: 15, scope: !93)
!109 = !DILocation(line: 36, column: 12, scope: !93)
!110 = !DILocation(line: 37, column: 1, scope: !93)
!111 = distinct !DISubprogram(name: "length", scope: !3, file: !3, line: 5, type: !112, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !114)
!112 = !DISubroutineType(types: !113)
!113 = !{!22, !15}
!114 = !{!115, !116, !117, !118}
!115 = !DILocalVariable(name: "text", arg: 1, scope: !111, file: !3, line: 5, type: !15)
!116 = !DILocalVariable(name: "ones", scope: !111, file: !3, line: 7, type: !14)
!117 = !DILocalVariable(name: "word", scope: !111, file: !3, line: 7, type: !13)
!118 = !DILocalVariable(name: "at", scope: !111, file: !3, line: 10, type: !15)
!119 = !DILocation(line: 0, scope: !111)
!120 = !DILocation(line: 7, column: 49, scope: !111)
!121 = !DILocation(line: 8, column: 2, scope: !111)
!122 = !DILocation(line: 8, column: 12, scope: !111)
!123 = !DILocation(line: 8, column: 18, scope: !111)
!124 = !DILocation(line: 8, column: 26, scope: !111)
!125 = !DILocation(line: 8, column: 35, scope: !111)
!126 = !DILocation(line: 8, column: 9, scope: !111)
!127 = !DILocation(line: 9, column: 7, scope: !111)
!128 = distinct !{!128, !121, !127, !76, !77}
!129 = !DILocation(line: 10, column: 19, scope: !111)
!130 = !DILocation(line: 11, column: 2, scope: !111)
!131 = !DILocation(line: 11, column: 9, scope: !111)
!132 = !{!54, !54, i64 0}
!133 = !DILocation(line: 12, column: 5, scope: !111)
!134 = distinct !{!134, !130, !133, !76, !77}
!135 = !DILocation(line: 13, column: 12, scope: !111)
!136 = !DILocation(line: 13, column: 2, scope: !111)
!137 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 16, type: !138, scopeLine: 17, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !141)
!138 = !DISubroutineType(types: !139)
!139 = !{!140}
!140 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!141 = !{!142, !144}
!142 = !DILocalVariable(name: "text", scope: !137, file: !3, line: 18, type: !143)
!143 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!144 = !DILocalVariable(name: "i", scope: !145, file: !3, line: 19, type: !22)
!145 = distinct !DILexicalBlock(scope: !137, file: !3, line: 19, column: 2)
!146 = !DILocation(line: 18, column: 15, scope: !137)
!147 = !DILocation(line: 0, scope: !137)
!148 = !DILocation(line: 0, scope: !145)
!149 = !DILocation(line: 19, column: 2, scope: !145)
!150 = !DILocation(line: 21, column: 2, scope: !137)
!151 = !DILocation(line: 21, column: 10, scope: !137)
!152 = !DILocation(line: 22, column: 17, scope: !137)
!153 = !DILocation(line: 22, column: 2, scope: !137)
!154 = !DILocation(line: 23, column: 2, scope: !137)
!155 = !DILocation(line: 24, column: 2, scope: !137)
!156 = !DILocation(line: 20, column: 3, scope: !157)
!157 = distinct !DILexicalBlock(scope: !145, file: !3, line: 19, column: 2)
!158 = !DILocation(line: 20, column: 11, scope: !157)
!159 = !DILocation(line: 19, column: 27, scope: !157)
!160 = !DILocation(line: 19, column: 21, scope: !157)
!161 = distinct !{!161, !149, !162, !76, !77}
!162 = !DILocation(line: 20, column: 13, scope: !145)
!163 = distinct !DISubprogram(name: "show", scope: !164, file: !164, line: 5, type: !165, scopeLine: 6, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !167)
!164 = !DIFile(filename: "../right/out.h", directory: ".")
!165 = !DISubroutineType(types: !166)
!166 = !{null, !15, !22}
!167 = !{!168, !169}
!168 = !DILocalVariable(name: "label", arg: 1, scope: !163, file: !164, line: 5, type: !15)
!169 = !DILocalVariable(name: "v", arg: 2, scope: !163, file: !164, line: 5, type: !22)
!170 = !DILocation(line: 5, column: 30, scope: !163)
!171 = !DILocation(line: 5, column: 42, scope: !163)
!172 = !DILocation(line: 7, column: 2, scope: !163)
!173 = !DILocation(line: 7, column: 10, scope: !163)
!174 = !DILocation(line: 7, column: 9, scope: !163)
!175 = !DILocation(line: 8, column: 18, scope: !163)
!176 = !DILocation(line: 8, column: 12, scope: !163)
!177 = !DILocation(line: 8, column: 3, scope: !163)
!178 = distinct !{!178, !172, !179, !76, !77}
!179 = !DILocation(line: 8, column: 20, scope: !163)
!180 = !DILocation(line: 9, column: 2, scope: !163)
!181 = !DILocation(line: 10, column: 10, scope: !163)
!182 = !DILocation(line: 10, column: 2, scope: !163)
!183 = !DILocation(line: 11, column: 2, scope: !163)
!184 = !DILocation(line: 12, column: 1, scope: !163)
!185 = distinct !DISubprogram(name: "put_char", scope: !164, file: !164, line: 2, type: !186, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !188)
!186 = !DISubroutineType(types: !187)
!187 = !{null, !22}
!188 = !{!189}
!189 = !DILocalVariable(name: "c", arg: 1, scope: !185, file: !164, line: 2, type: !22)
!190 = !DILocation(line: 2, column: 27, scope: !185)
!191 = !DILocation(line: 2, column: 67, scope: !185)
!192 = !DILocation(line: 2, column: 32, scope: !185)
!193 = !{i64 12102}
!194 = !DILocation(line: 2, column: 72, scope: !185)
!195 = distinct !DISubprogram(name: "put_dec", scope: !164, file: !164, line: 3, type: !186, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !196)
!196 = !{!197}
!197 = !DILocalVariable(name: "v", arg: 1, scope: !195, file: !164, line: 3, type: !22)
!198 = !DILocation(line: 3, column: 26, scope: !195)
!199 = !DILocation(line: 3, column: 66, scope: !195)
!200 = !DILocation(line: 3, column: 31, scope: !195)
!201 = !{i64 12174}
!202 = !DILocation(line: 3, column: 71, scope: !195)
